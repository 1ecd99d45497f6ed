// The names and texts of the files that users give.

/** What follows the last separator of either kind. */
export const baseName = (path: string): string => path.replace(/.*[\\/]/s, "");

/** UTF-8 or UTF-16, with or without a byte-order mark. With `fatal`, anything else throws. */
export function decodeText(bytes: Uint8Array, fatal = false): string {
  const [first, second] = bytes;
  const isLittleEndian = (first === 0xff && second === 0xfe) || second === 0;
  const isBigEndian = (first === 0xfe && second === 0xff) || first === 0;
  return new TextDecoder(isLittleEndian ? "utf-16le" : isBigEndian ? "utf-16be" : "utf-8", { fatal }).decode(bytes);
}
