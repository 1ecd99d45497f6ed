// The functions under MemoryMappedFile.
import type { FileStatus } from "../../../../host.ts";
import type { NativeTable } from "../../../common/native-tables.ts";
import { madeUpStatus } from "../../../common/system/time-zones.ts";
import { type Channel, failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import { OpenFile } from "../basics/open-file.ts";
import { posixCall } from "../basics/posix.ts";
import { allocateMapping, FileCopy } from "./file-copy.ts";

const Protection = { Write: 2 } as const;
const MapFlag = { Private: 2, Anonymous: 0x10 } as const;
/** Up to this size a file is copied whole, so that all its views share one copy. */
const largestWholeCopy = 64 << 20;

/** What a view lies in. */
interface Backing {
  synchronize?(from: number, to: number): void;
  release(from: number, to: number): void;
}

/** A file that is only memory, as MemoryMappedFile.CreateNew makes. */
class SharedMemory implements Channel {
  address = 0;
  private size = 0;

  constructor(private readonly rt: NetParts) {}

  read = (): never => failWith("EINVAL");
  write = (): never => failWith("EINVAL");

  status(): FileStatus {
    return madeUpStatus("file", this.size);
  }

  /** The library sets the size once. */
  truncate(size: number): void {
    if (this.address !== 0) failWith("EPERM");
    this.address = allocateMapping(this.rt, size);
    this.size = size;
  }

  close(): void {
    this.rt.raw.free(this.address);
  }
}

export function mappingCalls(rt: NetParts): NativeTable {
  const { descriptors, mirrors } = rt.library.unix;
  /** Several may have one address. */
  const views: { address: number; size: number; backing: Backing }[] = [];

  function mapPrivate(size: number, fill: (bytes: Uint8Array) => void): [number, Backing] {
    const address = allocateMapping(rt, size);
    try {
      fill(rt.memory.bytes(address, size));
    } catch (error) {
      rt.raw.free(address);
      throw error;
    }
    return [address, { release: () => void rt.raw.free(address) }];
  }

  function mapFile(file: OpenFile, offset: number, size: number, isWritable: boolean): [number, Backing] {
    if (isWritable && !file.mode.write) failWith("EACCES");
    const end = offset + size;
    const copies = [...(mirrors.get(file.identity) ?? [])].filter((mirror) => mirror instanceof FileCopy);
    const known = copies.find((copy) => copy.start <= offset && end <= copy.end);
    const address = (copy: FileCopy): number => copy.address + offset - copy.start;
    known?.synchronize(address(known), address(known) + size);
    const length = Math.max(file.status().size, end);
    const isWhole = length <= largestWholeCopy;
    const copy = known ?? new FileCopy(rt, file, isWhole ? 0 : offset, isWhole ? length : end, isWhole);
    copy.addView(file, isWritable);
    descriptors.retain(file);
    function release(from: number, to: number): void {
      try {
        copy.removeView(from, to);
      } finally {
        descriptors.release(file);
      }
    }
    return [address(copy), { synchronize: (from, to) => copy.synchronize(from, to), release }];
  }

  function map(size: number, protection: number, flags: number, descriptor: number, offset: number): [number, Backing] {
    if (flags & MapFlag.Anonymous) return mapPrivate(size, () => {});
    const channel = descriptors.get(descriptor);
    if (channel instanceof SharedMemory) {
      const address = channel.address + offset;
      if (offset + size > channel.status().size) failWith("ENXIO");
      if (flags & MapFlag.Private) return mapPrivate(size, (bytes) => bytes.set(rt.memory.bytes(address, size)));
      descriptors.retain(channel);
      return [address, { release: () => descriptors.release(channel) }];
    }
    const file = descriptors.getAs(descriptor, OpenFile, "ENODEV");
    if (file.position === null || !file.mode.read) failWith(file.mode.read ? "ENODEV" : "EACCES");
    if (flags & MapFlag.Private) return mapPrivate(size, (bytes) => file.readFully(bytes, offset));
    return mapFile(file, offset, size, !!(protection & Protection.Write));
  }

  return {
    SystemNative_MMap: posixCall(
      rt,
      (_hint: number, length: bigint, protection: number, flags: number, descriptor: number, offset: bigint) => {
        const size = Number(length);
        const [address, backing] = map(size, protection, flags, descriptor, Number(offset));
        views.push({ address, size, backing });
        return address;
      },
      0,
    ),
    SystemNative_MUnmap: posixCall(rt, (address: number, length: bigint) => {
      // An empty view was mapped as one byte.
      const index = views.findIndex((view) => view.address === address && view.size === (Number(length) || 1));
      if (index < 0) failWith("EINVAL");
      const [{ size, backing }] = views.splice(index, 1);
      backing.release(address, address + size);
    }),
    SystemNative_MSync: posixCall(rt, (address: number, length: bigint) => {
      const same = views.filter((view) => view.address === address);
      if (same.length === 0) failWith("ENOMEM");
      const size = Math.max(...same.map((view) => view.size));
      // The library gives the size without the part of the first page that it had to add.
      if (length > 0) same[0].backing.synchronize?.(address, address + size);
    }),
    // Its one advice is for child processes.
    SystemNative_MAdvise: () => 0,
    SystemNative_IsMemfdSupported: () => 1,
    SystemNative_MemfdCreate: posixCall(rt, () => descriptors.add(() => new SharedMemory(rt))),
  };
}
