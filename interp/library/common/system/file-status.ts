// The structs in which System.Native describes a file.
import type { FileKind, FileStatus } from "../../../host.ts";
import type { Type } from "../../../types/type.ts";
import { bytesAt } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";

/** A directory entry's type. Shifted left by 12 bits, it is the type in a mode. */
export const nodeTypes: Readonly<Record<FileKind, number>> = {
  pipe: 1,
  device: 2,
  directory: 4,
  file: 8,
  link: 10,
  socket: 12,
};
const billion = 1_000_000_000n;

/** Fills a struct by the names of its fields. The others become zero. */
export function writeFields(
  rt: LibraryParts,
  address: number,
  type: Type,
  values: Readonly<Record<string, unknown>>,
): void {
  bytesAt(rt, address, type.size).fill(0);
  for (const [name, value] of Object.entries(values)) {
    const field = type.field(name);
    rt.objects.write(address + field.offset, field.type, value);
  }
}

/** Fills the struct that the running P/Invoke takes by reference in its last parameter. */
export function fillLastArgument(rt: LibraryParts, address: number, values: Readonly<Record<string, unknown>>): void {
  writeFields(rt, address, rt.natives.current.signature.params.at(-1)!.element!, values);
}

export function writeFileStatus(rt: LibraryParts, address: number, status: FileStatus): void {
  const time = (name: string, nanoseconds: bigint): Record<string, bigint> => {
    const fraction = ((nanoseconds % billion) + billion) % billion;
    return { [name]: (nanoseconds - fraction) / billion, [`${name}Nsec`]: fraction };
  };
  fillLastArgument(rt, address, {
    Mode: (nodeTypes[status.kind] << 12) | status.mode,
    Uid: status.userId,
    Gid: status.groupId,
    Size: status.size,
    Dev: status.device,
    Ino: status.inode,
    ...time("ATime", status.accessed),
    ...time("MTime", status.modified),
    ...time("CTime", status.changed),
  });
}
