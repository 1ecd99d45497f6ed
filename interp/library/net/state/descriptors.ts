// The program's file descriptors. They index a table outside linear memory, and are not the host's own.
import type { Steps } from "../../../execute/steps.ts";
import { failureCode, FileFailure, type FileStatus } from "../../../host.ts";

/** What a descriptor leads to. Its methods fail as a host's files do. */
export interface Channel {
  /** The count at once if there is something to read, or else steps that wait for it. */
  read(bytes: Uint8Array): number | Steps<number>;
  write(bytes: Uint8Array): void;
  status(): FileStatus;
  truncate?(size: number): void;
  /** Called when its last descriptor is closed. */
  close(): void;
}

export function failWith(code: string): never {
  throw new FileFailure(code);
}

/** A program that leaks handles must not use up the host's. */
const maxDescriptors = 4096;

export class Descriptors {
  private readonly channels: (Channel | undefined)[];
  private readonly uses = new Map<Channel, number>();

  constructor(standardStreams: readonly Channel[]) {
    this.channels = [...standardStreams];
    for (const stream of standardStreams) this.uses.set(stream, 1);
  }

  /** Gives the lowest free descriptor to what `open` returns. */
  add(open: () => Channel): number {
    const free = this.channels.indexOf(undefined);
    const descriptor = free < 0 ? this.channels.length : free;
    if (descriptor === maxDescriptors) failWith("EMFILE");
    this.retain((this.channels[descriptor] = open()));
    return descriptor;
  }

  get count(): number {
    return this.channels.filter(Boolean).length;
  }

  get(descriptor: number): Channel {
    return this.channels[descriptor] ?? failWith("EBADF");
  }

  /** Fails with `code` if it leads to something of another kind. */
  getAs<Kind extends Channel>(descriptor: number, kind: new (...args: never[]) => Kind, code = "EINVAL"): Kind {
    const channel = this.get(descriptor);
    return channel instanceof kind ? channel : failWith(code);
  }

  close(descriptor: number): void {
    const channel = this.get(descriptor);
    this.channels[descriptor] = undefined;
    this.release(channel);
  }

  /** Keeps a channel open without a descriptor, as a mapping does. */
  retain(channel: Channel): void {
    this.uses.set(channel, (this.uses.get(channel) ?? 0) + 1);
  }

  release(channel: Channel): void {
    const left = this.uses.get(channel)! - 1;
    if (left > 0) return void this.uses.set(channel, left);
    this.uses.delete(channel);
    channel.close();
  }

  closeAll(): void {
    for (const channel of this.uses.keys()) unlessFailing(() => channel.close());
    this.uses.clear();
    this.channels.length = 0;
  }
}

/** Gives undefined if the host's files fail. */
export function unlessFailing<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    failureCode(error);
    return undefined;
  }
}
