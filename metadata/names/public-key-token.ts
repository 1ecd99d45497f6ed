/** The last eight bytes of the key's SHA-1 hash, reversed (ECMA-335 II.6.3). An empty key has an empty token. */
export function publicKeyToken(publicKey: Uint8Array): Uint8Array {
  return publicKey.length === 0 ? new Uint8Array(0) : sha1(publicKey).slice(12).reverse();
}

const rotate = (word: number, bits: number): number => (word << bits) | (word >>> (32 - bits));

// FIPS 180-4, section 6.1. The web's own digest is asynchronous.
export function sha1(message: Uint8Array): Uint8Array {
  const padded = new Uint8Array(Math.ceil((message.length + 9) / 64) * 64);
  const input = new DataView(padded.buffer);
  padded.set(message);
  padded[message.length] = 0x80;
  input.setBigUint64(padded.length - 8, BigInt(message.length) * 8n);

  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0);
  const words = new Int32Array(80);
  for (let block = 0; block < padded.length; block += 64) {
    let [a, b, c, d, e] = state;
    for (let t = 0; t < 80; t++) {
      words[t] =
        t < 16 ? input.getInt32(block + 4 * t) : rotate(words[t - 3] ^ words[t - 8] ^ words[t - 14] ^ words[t - 16], 1);
      const next = (rotate(a, 5) + mix(t, b, c, d) + e + words[t]) | 0;
      e = d;
      d = c;
      c = rotate(b, 30);
      b = a;
      a = next;
    }
    [a, b, c, d, e].forEach((word, i) => (state[i] += word));
  }
  const digest = new DataView(new ArrayBuffer(20));
  state.forEach((word, i) => digest.setInt32(4 * i, word));
  return new Uint8Array(digest.buffer);
}

/** A round's function plus its constant. */
function mix(round: number, b: number, c: number, d: number): number {
  if (round < 20) return ((b & c) | (~b & d)) + 0x5a827999;
  if (round < 40) return (b ^ c ^ d) + 0x6ed9eba1;
  if (round < 60) return ((b & c) | (b & d) | (c & d)) + 0x8f1bbcdc;
  return (b ^ c ^ d) + 0xca62c1d6;
}
