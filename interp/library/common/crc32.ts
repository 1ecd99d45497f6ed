// The checksum of gzip and Zip (RFC 1952, section 8).

/** Returns a function that takes the checksum so far, which starts at 0, and gives the new one as a signed number. */
export function crc32Function(): (crc: number, bytes: Uint8Array) => number {
  const table = Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
    return crc;
  });
  return (before, bytes) => {
    let crc = ~before;
    for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
    return ~crc;
  };
}
