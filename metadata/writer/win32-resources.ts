// The .rsrc section of a PE file: a tree of directories by type, name and language, whose leaves locate the data.
import { alignUp, ByteWriter } from "./byte-writer.ts";

export interface Win32Resource {
  /** The numbers of its type, name and language. */
  readonly path: readonly number[];
  readonly data: Uint8Array;
}

interface Node {
  readonly children: Map<number, Node>;
  /** Only a leaf has it. */
  data?: Uint8Array;
  offset: number;
}

const isDirectory = 0x8000_0000;

/** `rva` is where the section will lie. Of two resources with one path, the later is kept. */
export function encodeWin32Resources(resources: readonly Win32Resource[], rva: number): Uint8Array {
  const root: Node = { children: new Map(), offset: 0 };
  for (const { path, data } of resources) {
    let node = root;
    for (const id of path) {
      if (!node.children.has(id)) node.children.set(id, { children: new Map(), offset: 0 });
      node = node.children.get(id)!;
    }
    node.data = data;
  }

  // Breadth first. A leaf is as large as a directory's header.
  const nodes = [root];
  let end = 0;
  for (const node of nodes) {
    node.offset = end;
    end += 16 + 8 * node.children.size;
    nodes.push(...node.children.values());
  }

  const section = new ByteWriter();
  for (const { children, data } of nodes) {
    if (data) {
      section.u32(rva + end);
      section.u32(data.length).zeros(8);
      end += alignUp(data.length, 8);
      continue;
    }
    section.zeros(14).u16(children.size);
    for (const [id, child] of [...children].sort(([a], [b]) => a - b)) {
      section.u32(id).u32(child.data ? child.offset : child.offset | isDirectory);
    }
  }
  for (const { data } of nodes) if (data) section.raw(data).align(8);
  return section.bytes;
}
