const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Ill-formed sequences become U+FFFD. */
export function decodeUtf8(bytes: Uint8Array, start = 0, end = bytes.length): string {
  // Up to this length V8 builds flat strings, and the loop is cheaper than a call into TextDecoder.
  if (end - start > 12) return utf8.decode(bytes.subarray(start, end));
  let text = "";
  for (let at = start; at < end; at++) {
    if (bytes[at] >= 0x80) return utf8.decode(bytes.subarray(start, end));
    text += String.fromCharCode(bytes[at]);
  }
  return text;
}

/** Keeps lone surrogates, which .NET strings may hold and TextDecoder would replace. An odd last byte is ignored. */
export function decodeUtf16(bytes: Uint8Array): string {
  const chunkBytes = 8192;
  let text = "";
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    const end = Math.min(start + chunkBytes, bytes.length);
    const units = new Array<number>((end - start) >> 1);
    for (let at = start, i = 0; at + 1 < end; at += 2) units[i++] = bytes[at] | (bytes[at + 1] << 8);
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

/**
 * The encoding of a text file that a person saved, as `TextDecoder` names it. UTF-16 shows by its byte-order mark or,
 * without one, by the zero in a first character that is ASCII.
 */
export function savedEncoding([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

const byteDigits = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function formatBytes(bytes: Uint8Array, separator = ""): string {
  let text = "";
  for (let i = 0; i < bytes.length; i++) text += (i > 0 ? separator : "") + byteDigits[bytes[i]];
  return text;
}

/** The usual 8-4-4-4-12 form of a GUID's sixteen bytes, whose first three groups are little-endian. */
export function formatGuid(bytes: Uint8Array): string {
  const group = (start: number, end: number): Uint8Array => Uint8Array.from(bytes.subarray(start, end));
  const groups = [group(0, 4).reverse(), group(4, 6).reverse(), group(6, 8).reverse(), group(8, 10), group(10, 16)];
  return groups.map((part) => formatBytes(part)).join("-");
}
