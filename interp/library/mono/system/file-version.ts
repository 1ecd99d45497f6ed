// FileVersionInfo, from the VS_VERSIONINFO resource of a PE file.
import { alignUp } from "../../../memory/layout.ts";
import { readUtf16 } from "../../common/c-strings.ts";
import { displayName } from "../../common/cultures/intl-probes.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { findCultureById } from "../cultures/registry.ts";

const signature = [0xbd, 0x04, 0xef, 0xfe];
/** From the start of the resource to the VS_FIXEDFILEINFO that opens with the signature. */
const fixedInfoOffset = 40;
const fixedInfoSize = 52;
const flagFields = { isdebug: 1, isprerelease: 2, ispatched: 4, isprivatebuild: 8, isspecialbuild: 0x20 };
const textFields = `comments companyname filedescription fileversion internalname legalcopyright legaltrademarks
  originalfilename privatebuild productname productversion specialbuild`;

interface Block {
  readonly key: string;
  /** What follows the key: a value, or further blocks. */
  readonly content: Uint8Array;
}

const textOf = (bytes: Uint8Array): string => new TextDecoder("utf-16le").decode(bytes).split("\0")[0];

function blocksOf(bytes: Uint8Array): Block[] {
  const blocks: Block[] = [];
  for (let at = 0, size; (size = bytes[at] | (bytes[at + 1] << 8)) > 6; at += alignUp(size, 4)) {
    const key = textOf(bytes.subarray(at + 6, at + size));
    blocks.push({ key, content: bytes.subarray(at + alignUp(8 + 2 * key.length, 4), at + size) });
  }
  return blocks;
}

/** The resource describes itself, so it is found by its signature and name without reading the resource tree. */
function findResource(file: Uint8Array): Uint8Array | undefined {
  for (let at = file.length - fixedInfoSize; at >= fixedInfoOffset; at--) {
    if (file[at] !== signature[0] || signature.some((byte, i) => file[at + i] !== byte)) continue;
    const start = at - fixedInfoOffset;
    const [root] = blocksOf(file.subarray(start, start + (file[start] | (file[start + 1] << 8))));
    if (root?.key === "VS_VERSION_INFO" && root.content.length >= fixedInfoSize) return root.content;
  }
  return undefined;
}

function fieldsOf(resource: Uint8Array): Record<string, unknown> {
  const view = new DataView(resource.buffer, resource.byteOffset);
  const fields: Record<string, unknown> = {};
  for (const [prefix, offset] of Object.entries({ file: 8, product: 16 })) {
    ["minor", "major", "private", "build"].forEach(
      (part, i) => (fields[`${prefix}${part}part`] = view.getUint16(offset + 2 * i, true)),
    );
  }
  const flags = view.getUint32(24, true) & view.getUint32(28, true);
  for (const [name, bit] of Object.entries(flagFields)) fields[name] = (flags & bit) !== 0;
  const strings = blocksOf(resource.subarray(fixedInfoSize)).find(({ key }) => key === "StringFileInfo");
  const [table] = strings ? blocksOf(strings.content) : [];
  const entries = table ? blocksOf(table.content) : [];
  for (const name of textFields.split(/\s+/)) {
    const entry = entries.find(({ key }) => key.toLowerCase() === name);
    fields[name] = entry ? textOf(entry.content) : "";
  }
  // A table's key is an LCID and a code page, in hexadecimal.
  const culture = table && findCultureById(parseInt(table.key.slice(0, 4), 16));
  fields.language = culture ? displayName(["en"], "language", culture.locale) : "Language Neutral";
  return fields;
}

export const fileVersion = internalCalls("System.Diagnostics.FileVersionInfo", (rt) => ({
  GetVersionInfo_icall(self: number, address: number, length: number) {
    const filename = readUtf16(rt, address, length)!;
    const file = rt.host.files.readFile(filename);
    const resource = file && findResource(file);
    rt.objects.assign(self, { filename, ...(resource && fieldsOf(resource)) });
  },
}));
