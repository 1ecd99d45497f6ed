// The state of the Unix process that a program believes itself to be.
import type { Thread } from "../../../execute/thread.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { LastError } from "../../common/last-error.ts";
import { type Channel, Descriptors, unlessFailing } from "./descriptors.ts";
import { NetTerminal, StandardStream } from "./terminal.ts";

/** Memory that shows a file, and must agree with what streams read and write. */
export interface FileMirror {
  /** Writes to the file what the program has changed between two offsets. */
  save(start: number, end: number): void;
  /** Takes over what a stream has written. */
  update(bytes: Uint8Array, position: number): void;
}

/** What the program has done to the file at a path. */
export type FileChange =
  | { readonly kind: "entry" | "content" | "attributes"; readonly path: string }
  | { readonly kind: "move"; readonly path: string; readonly from: string };

export class UnixProcess {
  /** Not what `Marshal.GetLastPInvokeError` gives: the library copies one to the other. */
  readonly errno: LastError;
  readonly terminal: NetTerminal;
  readonly descriptors: Descriptors;
  /** By the identity of their file, like the next. */
  readonly mirrors = new Map<string, Set<FileMirror>>();
  /** The holders of flock's locks, and whether each is exclusive. Other processes do not see them. */
  readonly locks = new Map<string, Map<Channel, boolean>>();
  readonly watchers = new Set<(change: FileChange) => void>();
  /** The threads that are setting the time of a file's last access, and not that of its last write. */
  readonly settingAccessTime = new Set<Thread>();
  /** The priority that the program has asked for. */
  niceness = 0;

  constructor(rt: LibraryParts) {
    this.errno = new LastError(rt);
    this.terminal = new NetTerminal(rt);
    const streams = ([0, 1, 2] as const).map((stream) => new StandardStream(rt.host.console, this.terminal, stream));
    this.descriptors = new Descriptors(streams);
  }

  announce(change: FileChange): void {
    for (const watcher of this.watchers) watcher(change);
  }

  close(): void {
    // A program need not have closed its views.
    for (const mirrors of this.mirrors.values())
      for (const mirror of mirrors) unlessFailing(() => mirror.save(0, Infinity));
    this.descriptors.closeAll();
    this.terminal.leaveRawMode();
  }
}
