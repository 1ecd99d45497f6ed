import { FileFailure } from "../../../interp/host.ts";
import type { MemoryFiles } from "../memory-files.ts";

/**
 * Adds files whose bytes are got when they are first needed. Until then each is an empty file, so that its folder lists
 * it. It is known by its inode, which stays the same through links and renaming.
 */
export function withLazyFiles(files: MemoryFiles, sources: ReadonlyMap<string, () => Uint8Array>): MemoryFiles {
  const pending = new Map<bigint, () => Uint8Array>();
  for (const [path, source] of sources) {
    files.writeFile(path, "");
    pending.set(files.status(path, true).inode, source);
  }

  function inodeOf(path: string): bigint {
    try {
      return files.status(path, true).inode;
    } catch {
      return 0n;
    }
  }

  function fill(path: string): string {
    const inode = inodeOf(path);
    const source = pending.get(inode);
    if (source) files.writeFile(path, source());
    pending.delete(inode);
    return path;
  }

  /** A program sees a failed download as an IOException. The loader's failure goes to the embedder, with its URL. */
  function fillForProgram(path: string): string {
    try {
      return fill(path);
    } catch (error) {
      throw error instanceof FileFailure ? error : new FileFailure("EIO");
    }
  }

  return {
    ...files,
    readFile: (path) => files.readFile(fill(path)),
    open: (path, mode) => files.open(fillForProgram(path), mode),
    status: (path, followLinks) => files.status(fillForProgram(path), followLinks),
    writeFile(path, content) {
      pending.delete(inodeOf(path));
      files.writeFile(path, content);
    },
  };
}
