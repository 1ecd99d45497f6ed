// Memory-mapped files. A mapping is a copy in unmanaged memory, which its views share. A view that may be written is
// copied back when it is flushed or closed.
import { failureCode, notGranted } from "../../../host.ts";
import { readUtf16 } from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { throwingFailure } from "../state/error-codes.ts";
import { Access, createModes, FileMode } from "../state/open-files.ts";
import type { MonoParts } from "../state/parts.ts";

/** The numbers that MemoryMapImpl makes exceptions of. */
const Failure = {
  EmptyFile: 1,
  SmallCapacity: 2,
  NotFound: 3,
  Exists: 4,
  CannotOpen: 6,
  NoCapacity: 7,
  Denied: 10,
  TooLarge: 11,
} as const;
const failures: Readonly<Record<string, number>> = {
  ENOENT: Failure.NotFound,
  EEXIST: Failure.Exists,
  EACCES: Failure.Denied,
  [notGranted]: Failure.Denied,
};
/** By MemoryMappedFileAccess. */
const writingAccesses = [0, 2, 5];
const copyOnWrite = 3;

interface Mapping {
  readonly address: number;
  readonly size: number;
  readonly isWritable: boolean;
  /** The handle of its file, which it holds open. */
  readonly file?: number;
  readonly name?: string;
  uses: number;
}

interface View {
  readonly mapping: Mapping;
  readonly offset: number;
  readonly size: number;
  readonly isWritable: boolean;
  /** A private copy's address. */
  readonly copy: number;
}

export const mappedFiles = internalCalls("System.IO.MemoryMappedFiles.MemoryMapImpl", (rt: MonoParts) => {
  const { memory, raw } = rt;
  const open = rt.library.openFiles;
  const mappings = new Map<number, Mapping>();
  const named = new Map<string, Mapping>();
  const views = new Map<number, View>();
  let lastHandle = 0;
  const readSize = (address: number): number => Number(memory.view.getBigInt64(address, true));

  /** A number is a failure. */
  function mapFile(handle: number, capacity: number, isWritable: boolean): Mapping | number {
    const length = open.get(handle, isWritable ? Access.Write : 0).file.status().size;
    const size = capacity || length;
    if (size === 0 || size < length) return size === 0 ? Failure.EmptyFile : Failure.SmallCapacity;
    if (size >= memory.size) return Failure.TooLarge;
    if (size > length) open.get(handle, Access.Write).file.truncate(size);
    const address = raw.allocate(size);
    open.readAll(handle, memory.bytes(address, length));
    return { address, size, isWritable, file: open.duplicate(handle), uses: 0 };
  }

  function mapMemory(name: string | null, mode: number, size: number, isWritable: boolean): Mapping | number {
    const known = name === null ? undefined : named.get(name);
    if (known) return mode === FileMode.CreateNew ? Failure.Exists : known;
    if (mode === FileMode.Open) return Failure.NotFound;
    if (size === 0 || size >= memory.size) return size === 0 ? Failure.NoCapacity : Failure.TooLarge;
    const mapping = { address: raw.allocate(size), size, isWritable, name: name ?? undefined, uses: 0 };
    if (name !== null) named.set(name, mapping);
    return mapping;
  }

  function register(capacity: number, error: number, map: () => Mapping | number): number {
    let mapping: Mapping | number;
    try {
      mapping = map();
    } catch (failure) {
      mapping = failures[failureCode(failure)] ?? Failure.CannotOpen;
    }
    memory.setWord(error, typeof mapping === "number" ? mapping : 0);
    if (typeof mapping === "number") return 0;
    memory.view.setBigInt64(capacity, BigInt(mapping.size), true);
    mapping.uses++;
    mappings.set(++lastHandle, mapping);
    return lastHandle;
  }

  function release(mapping: Mapping | undefined): void {
    if (!mapping || --mapping.uses > 0) return;
    raw.free(mapping.address);
    if (mapping.name !== undefined) named.delete(mapping.name);
    const handle = mapping.file;
    if (handle !== undefined) throwingFailure(open.get(handle).path, () => open.close(handle));
  }

  function flush(view: View | undefined): void {
    if (!view?.isWritable || view.mapping.file === undefined) return;
    const { mapping, offset, size } = view;
    const { file, path } = open.get(view.mapping.file);
    throwingFailure(path, () => file.write(memory.bytes(mapping.address + offset, size), offset));
  }

  return {
    OpenFileInternal(
      path: number,
      pathLength: number,
      mode: number,
      name: number,
      nameLength: number,
      ...rest: number[]
    ) {
      const [capacity, access, , error] = rest;
      const isWritable = writingAccesses.includes(access);
      return register(capacity, error, () => {
        if (path === 0) return mapMemory(readUtf16(rt, name, nameLength), mode, readSize(capacity), isWritable);
        const wanted = Access.Read | (isWritable ? Access.Write : 0);
        const handle = open.add(
          readUtf16(rt, path, pathLength)!,
          createModes[mode],
          wanted,
          Access.Read | Access.Write,
        );
        try {
          if (mode === FileMode.Create || mode === FileMode.Truncate) open.get(handle, Access.Write).file.truncate(0);
          return mapFile(handle, readSize(capacity), isWritable);
        } finally {
          open.close(handle);
        }
      });
    },
    OpenHandleInternal(handle: number, _name: number, _nameLength: number, ...rest: number[]) {
      const [capacity, access, , error] = rest;
      return register(capacity, error, () => mapFile(handle, readSize(capacity), writingAccesses.includes(access)));
    },
    CloseMapping(handle: number) {
      release(mappings.get(handle));
      mappings.delete(handle);
    },
    MapInternal(handle: number, start: bigint, sizeAddress: number, access: number, result: number, base: number) {
      const mapping = mappings.get(handle);
      const offset = Number(start);
      const isWritable = writingAccesses.includes(access);
      if (!mapping || (isWritable && !mapping.isWritable)) return Failure.Denied;
      const size = readSize(sizeAddress) || mapping.size - offset;
      if (offset < 0 || size < 0 || offset + size > mapping.size) return Failure.Denied;
      const copy = access === copyOnWrite ? raw.allocate(size) : 0;
      if (copy !== 0) memory.copy(copy, mapping.address + offset, size);
      mapping.uses++;
      views.set(++lastHandle, { mapping, offset, size, isWritable, copy });
      memory.view.setBigInt64(sizeAddress, BigInt(size), true);
      memory.setWord(result, lastHandle);
      memory.setWord(base, copy || mapping.address + offset);
      return 0;
    },
    Flush: (handle: number) => flush(views.get(handle)),
    Unmap(handle: number) {
      const view = views.get(handle);
      flush(view);
      raw.free(view?.copy ?? 0);
      release(view?.mapping);
      return views.delete(handle);
    },
    // There are no child processes to inherit a handle.
    ConfigureHandleInheritability: () => undefined,
  };
});
