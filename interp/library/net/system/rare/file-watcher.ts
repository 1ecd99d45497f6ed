// Linux's inotify, under FileSystemWatcher. A host reports no changes, so each watched folder is compared with how it
// last looked: at once where the program itself has changed something, and by polling for what others do.
import { park, type Steps } from "../../../../execute/steps.ts";
import type { FileStatus } from "../../../../host.ts";
import { encodeUtf8 } from "../../../common/c-strings.ts";
import type { NativeTable } from "../../../common/native-tables.ts";
import { madeUpStatus } from "../../../common/system/time-zones.ts";
import { type Channel, failWith, unlessFailing } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import type { FileChange } from "../../state/unix.ts";
import { fileIdentity, pathAt, posixCall } from "../basics/posix.ts";

const Event = {
  Modify: 2,
  Attributes: 4,
  MovedFrom: 0x40,
  MovedTo: 0x80,
  Create: 0x100,
  Delete: 0x200,
  Overflow: 0x4000,
  Ignored: 0x8000,
  IsFolder: 0x4000_0000,
} as const;
const Poll = { In: 1, Out: 4, Invalid: 0x20 } as const;
const headerSize = 16;
/** As on Linux. */
const longestQueue = 16_384;
/** In milliseconds. The wait grows with the number of entries, so that polling takes a small share of the time. */
const [shortestPoll, pollPerEntry] = [50, 0.2];

interface Watch {
  readonly id: number;
  readonly identity: string;
  path: string;
  mask: number;
  readonly entries: Map<string, FileStatus>;
}

interface Entry {
  readonly watch: Watch;
  readonly name: string;
  readonly status: FileStatus;
}

type Place = readonly [watch: Watch, name: string];

interface Notice {
  readonly watch: number;
  readonly mask: number;
  readonly cookie: number;
  readonly name: string;
}

/** A removed file's number may be given to a new one, but a file that is moved also keeps its time. */
const isMoved = (before: FileStatus, after: FileStatus): boolean =>
  fileIdentity(before) === fileIdentity(after) && before.kind === after.kind && before.modified === after.modified;

class Notifier implements Channel {
  private readonly watches = new Map<number, Watch>();
  private readonly queue: Notice[] = [];
  private lastWatch = 0;
  private lastCookie = 0;
  private wakeReader: (() => void) | undefined;
  private cancelPoll: (() => void) | undefined;

  constructor(private readonly rt: NetParts) {
    rt.library.unix.watchers.add(this.onChange);
    this.poll();
  }

  get isReadable(): boolean {
    return this.queue.length > 0;
  }

  addWatch(path: string, mask: number): number {
    const { files } = this.rt.host;
    const names = files.list(path).map(({ name }) => name);
    const identity = fileIdentity(files.status(path, true));
    const known = this.watchOf(identity);
    if (known) return Object.assign(known, { path: files.resolve(path), mask }).id;
    const watch: Watch = { id: ++this.lastWatch, identity, path: files.resolve(path), mask, entries: new Map() };
    for (const name of names) {
      const status = this.statusOf(watch, name);
      if (status) watch.entries.set(name, status);
    }
    this.watches.set(watch.id, watch);
    return watch.id;
  }

  removeWatch(id: number): void {
    if (!this.watches.delete(id)) failWith("EINVAL");
    this.enqueue({ watch: id, mask: Event.Ignored, cookie: 0, name: "" });
  }

  private watchOf(identity: string): Watch | undefined {
    return [...this.watches.values()].find((watch) => watch.identity === identity);
  }

  private statusOf({ path }: Watch, name: string): FileStatus | undefined {
    return unlessFailing(() => this.rt.host.files.status(`${path}/${name}`, false));
  }

  private placeOf(path: string): Place[] {
    const { files } = this.rt.host;
    const absolute = files.resolve(path);
    const folder = unlessFailing(() => files.status(files.resolve(`${absolute}/..`), true));
    const watch = folder && this.watchOf(fileIdentity(folder));
    return watch ? [[watch, absolute.slice(absolute.lastIndexOf("/") + 1)]] : [];
  }

  private readonly onChange = (change: FileChange): void => {
    const places = [...(change.kind === "move" ? this.placeOf(change.from) : []), ...this.placeOf(change.path)];
    this.compare(
      places,
      change.kind === "content" ? Event.Modify : change.kind === "attributes" ? Event.Attributes | Event.Modify : 0,
    );
  };

  private poll(): void {
    const places = [...this.watches.values()].flatMap((watch) => {
      const listed = unlessFailing(() => this.rt.host.files.list(watch.path)) ?? [];
      return [...new Set([...watch.entries.keys(), ...listed.map(({ name }) => name)])].map((name): Place => [
        watch,
        name,
      ]);
    });
    this.compare(places, 0);
    this.cancelPoll = this.rt.scheduler.timers.after(shortestPoll + pollPerEntry * places.length, () => this.poll());
  }

  /** `known` is what has happened to the entries even if their status does not show it. */
  private compare(places: readonly Place[], known: number): void {
    const gone: Entry[] = [];
    const come: Entry[] = [];
    for (const [watch, name] of places) {
      const [before, after] = [watch.entries.get(name), this.statusOf(watch, name)];
      if (before && after && fileIdentity(before) === fileIdentity(after)) {
        this.noteChange({ watch, name, status: after }, before, known);
      } else {
        if (before) gone.push({ watch, name, status: before });
        if (after) come.push({ watch, name, status: after });
      }
    }
    this.noteMoves(gone, come);
  }

  private noteChange(entry: Entry, before: FileStatus, known: number): void {
    const { watch, name, status } = entry;
    watch.entries.set(name, status);
    const isWritten =
      status.kind !== "directory" && (status.modified !== before.modified || status.size !== before.size);
    const changes = known || (isWritten ? Event.Modify : status.mode !== before.mode ? Event.Attributes : 0);
    // The library understands only one event to a notice.
    const event = [Event.Attributes, Event.Modify].find((bit) => bit & changes & watch.mask);
    const isOnlyMode = changes & Event.Attributes && status.modified === before.modified;
    if (event && !(isOnlyMode && event === Event.Modify)) this.report(entry, event);
  }

  private noteMoves(gone: readonly Entry[], come: Entry[]): void {
    const moves = new Map<Entry, Entry>();
    for (const from of gone) {
      from.watch.entries.delete(from.name);
      const index = come.findIndex(({ status }) => isMoved(from.status, status));
      if (index >= 0) moves.set(from, come.splice(index, 1)[0]);
    }
    const targets = [...moves.values()];
    for (const from of gone) {
      const isReplaced = targets.some(({ watch, name }) => watch === from.watch && name === from.name);
      if (!moves.has(from) && !isReplaced) this.noteRemoval(from);
    }
    for (const [from, to] of moves) {
      this.report(from, Event.MovedFrom, ++this.lastCookie);
      this.report(to, Event.MovedTo, this.lastCookie);
      const old = `${from.watch.path}/${from.name}`;
      for (const watch of this.watches.values())
        if (`${watch.path}/`.startsWith(`${old}/`))
          watch.path = `${to.watch.path}/${to.name}${watch.path.slice(old.length)}`;
    }
    for (const entry of [...targets, ...come]) entry.watch.entries.set(entry.name, entry.status);
    for (const entry of come) {
      this.report(entry, Event.Create);
      if (entry.status.kind === "file" && entry.status.size > 0) this.report(entry, Event.Modify);
    }
  }

  private noteRemoval(entry: Entry): void {
    this.report(entry, Event.Delete);
    const inner = entry.status.kind === "directory" ? this.watchOf(fileIdentity(entry.status)) : undefined;
    if (inner) this.removeWatch(inner.id);
  }

  private report({ watch, name, status }: Entry, event: number, cookie = 0): void {
    const mask = event | (status.kind === "directory" ? Event.IsFolder : 0);
    if (watch.mask & event) this.enqueue({ watch: watch.id, mask, cookie, name });
  }

  private enqueue(notice: Notice): void {
    const { queue } = this;
    const next = queue.length < longestQueue ? notice : { watch: -1, mask: Event.Overflow, cookie: 0, name: "" };
    const last = queue.at(-1);
    if (last?.watch !== next.watch || last.mask !== next.mask || last.name !== next.name) queue.push(next);
    this.wakeReader?.();
  }

  *read(bytes: Uint8Array): Steps<number> {
    while (!this.isReadable) yield* park((wake) => (this.wakeReader = wake));
    this.wakeReader = undefined;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (; this.isReadable; this.queue.shift()) {
      const { watch, mask, cookie, name } = this.queue[0];
      const text = encodeUtf8(name);
      const size = name === "" ? 0 : (text.length + headerSize) & -headerSize;
      if (at + headerSize + size > bytes.length) return at || failWith("EINVAL");
      [watch, mask, cookie, size].forEach((word, i) => view.setInt32(at + 4 * i, word, true));
      bytes.fill(0, (at += headerSize), at + size).set(text, at);
      at += size;
    }
    return at;
  }

  write(): never {
    failWith("EBADF");
  }

  status(): FileStatus {
    return madeUpStatus("pipe");
  }

  close(): void {
    this.cancelPoll?.();
    this.rt.library.unix.watchers.delete(this.onChange);
  }
}

export function watcherCalls(rt: NetParts): NativeTable {
  const { descriptors } = rt.library.unix;
  const notifier = (descriptor: number): Notifier => descriptors.getAs(descriptor, Notifier);
  return {
    SystemNative_INotifyInit: posixCall(rt, () => descriptors.add(() => new Notifier(rt))),
    SystemNative_INotifyAddWatch: posixCall(rt, (descriptor: number, path: number, mask: number) =>
      notifier(descriptor).addWatch(pathAt(rt, path), mask),
    ),
    SystemNative_INotifyRemoveWatch: posixCall(rt, (descriptor: number, id: number) =>
      notifier(descriptor).removeWatch(id),
    ),
    // The watcher asks whether the second half of a move is coming, and both halves are queued together. The console
    // asks whether it may write, and it always may. So neither has to wait.
    SystemNative_Poll(events: number, count: number, _timeout: number, triggered: number) {
      const { view } = rt.memory;
      let ready = 0;
      for (let at = events; at < events + 8 * count; at += 8) {
        const channel = unlessFailing(() => descriptors.get(view.getInt32(at, true)));
        const possible = channel instanceof Notifier ? Number(channel.isReadable) * Poll.In : Poll.In | Poll.Out;
        const happened = channel ? view.getInt16(at + 4, true) & possible : Poll.Invalid;
        view.setInt16(at + 6, happened, true);
        if (happened !== 0) ready++;
      }
      rt.memory.setWord(triggered, ready);
      return 0;
    },
  };
}
