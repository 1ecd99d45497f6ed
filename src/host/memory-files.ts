// A file system in memory, with POSIX's rules for names, links and errors. Permissions are kept, and bind the owner.
import { FileFailure, type FileStatus, type HostFile, type HostFiles } from "../../interp/host.ts";
import { anonymousSystem } from "./anonymous-system.ts";
import { isWithin, resolvePath } from "./paths.ts";

export interface MemoryFiles extends HostFiles {
  /** Creates or replaces a file, and the folders above it. Text is stored as UTF-8. */
  writeFile(path: string, content: Uint8Array | string): void;
}

export interface MemoryFilesOptions {
  /** How many bytes the files may grow by before the disk is full. 256 MiB if not given. */
  readonly capacity?: number;
  /** Milliseconds since 1970, for the files' times. */
  readonly now?: () => number;
}

interface Node {
  readonly kind: "file" | "directory" | "link";
  readonly inode: number;
  readonly entries: Map<string, Node>;
  /** Of a link. */
  target: string;
  /** Zero past `size`. */
  bytes: Uint8Array;
  size: number;
  /** The bytes that count against the capacity, and the names and handles that keep them. */
  charged: number;
  uses: number;
  mode: number;
  accessed: number;
  modified: number;
}

/** A directory entry, which may be empty. */
interface Place {
  readonly folder: Node;
  readonly name: string;
  readonly path: string;
  readonly node: Node | undefined;
}

const maxLinks = 40;
const creationMask = 0o022;
const maxNameLength = 255;
/** What a name costs of the capacity, so that empty files cannot fill the host's memory. */
const entryCost = 256;

function fail(code: string): never {
  throw new FileFailure(code);
}

function statusOf({ kind, mode, size, inode, accessed, modified }: Node): FileStatus {
  const nanoseconds = (milliseconds: number): bigint => BigInt(Math.round(1000 * milliseconds)) * 1000n;
  const { userId, groupId } = anonymousSystem();
  const times = { accessed: nanoseconds(accessed), modified: nanoseconds(modified), changed: nanoseconds(modified) };
  return { kind, mode, size, userId, groupId, device: 1n, inode: BigInt(inode), ...times };
}

export function memoryFiles(
  initial: Readonly<Record<string, Uint8Array | string>> = {},
  { capacity = 256 << 20, now = Date.now }: MemoryFilesOptions = {},
): MemoryFiles {
  let room = Infinity;
  let lastInode = 0;
  let workingFolder = "/";
  const newNode = (kind: Node["kind"], permissions = kind === "file" ? 0o666 : 0o777): Node => ({
    kind,
    inode: ++lastInode,
    entries: new Map(),
    target: "",
    bytes: new Uint8Array(0),
    size: 0,
    charged: 0,
    uses: 0,
    mode: permissions & ~creationMask,
    accessed: now(),
    modified: now(),
  });
  const root = newNode("directory");
  const resolve = (path: string): string => resolvePath(workingFolder, path);

  function find(path: string, followLast: boolean, links = 0): Place {
    const names = resolve(path).split("/").filter(Boolean);
    let place: Place = { folder: root, name: "", path: "/", node: root };
    for (const [i, name] of names.entries()) {
      const folder = place.node ?? fail("ENOENT");
      if (folder.kind !== "directory") fail("ENOTDIR");
      if (name.length > maxNameLength) fail("ENAMETOOLONG");
      const node = folder.entries.get(name);
      if (node?.kind === "link" && (followLast || i < names.length - 1)) {
        if (links === maxLinks) fail("ELOOP");
        return find([resolvePath(place.path, node.target), ...names.slice(i + 1)].join("/"), followLast, links + 1);
      }
      place = { folder, name, path: resolvePath(place.path, name), node };
    }
    return place;
  }

  const existing = (path: string, followLast = true): Node => find(path, followLast).node ?? fail("ENOENT");

  function directory(path: string): Node {
    const node = existing(path);
    return node.kind === "directory" ? node : fail("ENOTDIR");
  }

  function charge(bytes: number): void {
    if (bytes > 0 && bytes > room) fail("ENOSPC");
    room -= bytes;
  }

  function release(node: Node): void {
    if (--node.uses === 0) charge(-node.charged);
  }

  function add({ folder, name, node: old }: Place, node: Node): Node {
    if (old) fail("EEXIST");
    charge(entryCost);
    folder.entries.set(name, node);
    folder.modified = now();
    node.uses++;
    return node;
  }

  function unlink({ folder, name, node }: Place): void {
    if (node === root) fail("EBUSY");
    if (node!.entries.size > 0) fail("ENOTEMPTY");
    folder.entries.delete(name);
    folder.modified = now();
    charge(-entryCost);
    release(node!);
  }

  function resize(node: Node, size: number): void {
    charge(size - node.charged);
    if (size > node.bytes.length || size < node.size) {
      const bytes = new Uint8Array(size < node.size ? size : Math.max(size, 2 * node.size));
      bytes.set(node.bytes.subarray(0, Math.min(size, node.size)));
      node.bytes = bytes;
    }
    Object.assign(node, { size, charged: size, modified: now() });
  }

  function openNode(node: Node): HostFile {
    /** Where a transfer without a position goes on. As with pread and pwrite, the others do not move it. */
    let cursor = 0;
    node.uses++;
    return {
      read(bytes, position) {
        const start = position ?? cursor;
        const part = node.bytes.subarray(start, Math.min(node.size, start + bytes.length));
        bytes.set(part);
        if (position === null) cursor += part.length;
        return part.length;
      },
      write(bytes, position) {
        if (bytes.length === 0) return;
        const start = position ?? cursor;
        resize(node, Math.max(node.size, start + bytes.length));
        node.bytes.set(bytes, start);
        if (position === null) cursor += bytes.length;
      },
      status: () => statusOf(node),
      truncate: (size) => resize(node, size),
      setMode: (mode) => void (node.mode = mode),
      setTimes: (accessed, modified) => void Object.assign(node, { accessed, modified }),
      flush: () => undefined,
      close: () => release(node),
    };
  }

  function makeFolders(path: string): void {
    let folder = "";
    for (const name of path.split("/").filter(Boolean)) {
      const place = find((folder += `/${name}`), true);
      if (!place.node) add(place, newNode("directory"));
    }
  }

  const files: MemoryFiles = {
    resolve,
    realPath: (path) => (existing(path), find(path, true).path),
    changeDirectory: (path) => void (directory(path), (workingFolder = find(path, true).path)),
    readFile(path) {
      try {
        const node = existing(path);
        return node.kind === "file" ? node.bytes.slice(0, node.size) : undefined;
      } catch {
        return undefined;
      }
    },
    writeFile(path, content) {
      makeFolders(resolvePath(resolve(path), ".."));
      const file = files.open(path, { read: false, write: true, create: "if missing" });
      try {
        file.truncate(0);
        file.write(typeof content === "string" ? new TextEncoder().encode(content) : content, 0);
      } finally {
        file.close();
      }
    },
    open(path, { read, write, create, permissions }) {
      const place = find(path, create !== "new");
      if (create === "new" || (create === "if missing" && !place.node))
        return openNode(add(place, newNode("file", permissions)));
      const node = place.node ?? fail("ENOENT");
      if (node.kind === "directory") fail("EISDIR");
      if ((read && !(node.mode & 0o400)) || (write && !(node.mode & 0o200))) fail("EACCES");
      return openNode(node);
    },
    status: (path, followLinks) => statusOf(existing(path, followLinks)),
    list: (path) => Array.from(directory(path).entries, ([name, { kind }]) => ({ name, kind })),
    makeDirectory: (path, permissions) => void add(find(path, false), newNode("directory", permissions)),
    removeDirectory: (path) =>
      existing(path, false).kind === "directory" ? unlink(find(path, false)) : fail("ENOTDIR"),
    remove: (path) => (existing(path, false).kind === "directory" ? fail("EISDIR") : unlink(find(path, false))),
    rename(from, to) {
      const [source, target] = [find(from, false), find(to, false)];
      const node = source.node ?? fail("ENOENT");
      if (target.node === node) return;
      if (isWithin(source.path, target.path)) fail("EINVAL");
      if (target.node && (target.node.kind === "directory") !== (node.kind === "directory"))
        fail(node.kind === "directory" ? "ENOTDIR" : "EISDIR");
      if (target.node) unlink(target);
      source.folder.entries.delete(source.name);
      target.folder.entries.set(target.name, node);
      source.folder.modified = target.folder.modified = now();
    },
    link(from, path) {
      const node = existing(from, false);
      add(find(path, false), node.kind === "directory" ? fail("EPERM") : node);
    },
    symlink: (target, path) => void add(find(path, false), { ...newNode("link"), target }),
    readLink: (path) => existing(path, false).target || fail("EINVAL"),
    setMode: (path, mode) => void (existing(path).mode = mode),
    setTimes: (path, accessed, modified) => void Object.assign(existing(path), { accessed, modified }),
    setLinkTimes: (path, accessed, modified) => void Object.assign(existing(path, false), { accessed, modified }),
    space: (path) => (existing(path), { total: Math.max(capacity, room), free: room, available: room }),
  };
  const { homeFolder, temporaryFolder } = anonymousSystem();
  [homeFolder, temporaryFolder].forEach(makeFolders);
  for (const [path, content] of Object.entries(initial)) files.writeFile(path, content);
  room = capacity;
  return files;
}
