// The encodings of RFC 8017 that a host's RSA does not apply to a ready-made hash, or does not take off.
import { CryptographyFailure, type HostCryptography } from "../../../host-cryptography.ts";
import type { DigestKind } from "./digests.ts";

const Tag = { OctetString: 4, Null: 5, Oid: 6, Sequence: 0x30 } as const;
const leastPadding = 8;
const pssTrailer = 0xbc;

/** Everything here is shorter than 128 bytes, so a length is one byte. */
const der = (tag: number, ...content: number[]): number[] => [tag, content.length, ...content];

export const areEqual = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, i) => byte === b[i]);

/** EMSA-PKCS1-v1_5, section 9.2. Undefined if the key is too small. */
export function pkcs1Block({ oid }: DigestKind, hash: Uint8Array, size: number): Uint8Array | undefined {
  const algorithm = der(Tag.Sequence, ...der(Tag.Oid, ...oid), ...der(Tag.Null));
  const info = der(Tag.Sequence, ...algorithm, ...der(Tag.OctetString, ...hash));
  if (size < info.length + leastPadding + 3) return undefined;
  const block = new Uint8Array(size).fill(0xff);
  block.set([0, 1]);
  block.set([0, ...info], size - info.length - 1);
  return block;
}

/** The message in a block of RSAES-PKCS1-v1_5, section 7.2.2. It reads every byte, and has one way to fail. */
export function pkcs1Message(block: Uint8Array): Uint8Array {
  let separator = 0;
  for (let i = block.length - 1; i >= 2; i--) separator ^= (separator ^ i) & ((block[i] - 1) >> 31);
  const isBad = block[0] | (block[1] ^ 2) | ((separator - 2 - leastPadding) >>> 31);
  if (isBad) throw new CryptographyFailure("error:02000072:rsa routines::padding check failed");
  return block.subarray(separator + 1);
}

/** EMSA-PSS, section 9.1, with MGF1 and a salt as long as the hash. A block has the size of the modulus. */
export class Pss {
  private readonly size: number;
  /** Where the encoded message starts. It has one bit less than the modulus, which may be a whole byte. */
  private readonly start: number;
  /** Where the hash starts, after the masked part. */
  private readonly hashAt: number;
  readonly fits: boolean;

  constructor(
    private readonly algorithms: HostCryptography,
    private readonly kind: DigestKind,
    private readonly modulusBits: number,
  ) {
    this.size = Math.ceil(modulusBits / 8);
    this.start = Number(modulusBits % 8 === 1);
    this.hashAt = this.size - kind.size - 1;
    this.fits = this.hashAt - kind.size > this.start;
  }

  encode(hash: Uint8Array, salt: Uint8Array): Uint8Array {
    const { size, start, hashAt } = this;
    const block = new Uint8Array(size);
    block.set([1, ...salt, ...this.digest(new Uint8Array(8), hash, salt), pssTrailer], hashAt - salt.length - 1);
    this.toggleMask(block);
    block[start] &= 0xff >> (8 * (size - start) - (this.modulusBits - 1));
    return block;
  }

  /** Recovers the salt, and encodes again. */
  verify(hash: Uint8Array, block: Uint8Array): boolean {
    const unmasked = Uint8Array.from(block);
    this.toggleMask(unmasked);
    return areEqual(block, this.encode(hash, unmasked.subarray(this.hashAt - this.kind.size, this.hashAt)));
  }

  private toggleMask(block: Uint8Array): void {
    const [masked, seed] = [block.subarray(this.start, this.hashAt), block.subarray(this.hashAt, -1)];
    for (let at = 0, counter = 0; at < masked.length; counter++) {
      const mask = this.digest(seed, Uint8Array.of(0, 0, counter >> 8, counter));
      for (const byte of mask.subarray(0, masked.length - at)) masked[at++] ^= byte;
    }
  }

  private digest(...parts: Uint8Array[]): Uint8Array {
    const digest = this.algorithms.digest(this.kind.name);
    for (const part of parts) digest.update(part);
    return digest.digest();
  }
}
