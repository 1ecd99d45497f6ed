// RSA. Keys come and go as PKCS #8 and SubjectPublicKeyInfo, from which the class library makes every other form.
import type { NativeFunction } from "../../../execute/natives.ts";
import { CryptographyFailure, type HostRsa, type HostRsaKey, type KeyFormat } from "../../../host-cryptography.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import { digestKind } from "./digests.ts";
import { Algorithm, type Keys } from "./keys.ts";
import { areEqual, pkcs1Block, pkcs1Message, Pss } from "./rsa-padding.ts";
import { refuseOnHost, type Shim } from "./shim.ts";

/** In both RSAEncryptionPaddingMode and RSASignaturePaddingMode. The other value is OAEP or PSS. */
const pkcs1 = 0;
const noPrivateKey = -2;

type Crypting = [
  handle: number,
  extra: number,
  input: number,
  size: number,
  padding: number,
  digest: number,
  output: number,
  room: number,
];
type Signing = [
  handle: number,
  extra: number,
  padding: number,
  digest: number,
  hash: number,
  hashSize: number,
  signature: number,
  size: number,
];

const sizeOf = ({ bits }: HostRsaKey): number => Math.ceil(bits / 8);

function fail(message: string): never {
  throw new CryptographyFailure(message);
}

/** Undefined if the bytes cannot be a signature by this key. */
function signedBlock(key: HostRsaKey, signature: Uint8Array): Uint8Array | undefined {
  try {
    return key.applyPublic(signature, "none");
  } catch (error) {
    if (error instanceof CryptographyFailure) return undefined;
    throw error;
  }
}

export function rsaFunctions(shim: Shim, keys: Keys): NativeTable {
  const rsa = (): HostRsa => shim.offered?.rsa ?? refuseOnHost("RSA");

  function privateKey(handle: number): HostRsaKey {
    const key = keys.rsa(handle);
    return key.isPrivate ? key : fail("error:02000093:rsa routines::value missing");
  }

  const decoding = (format: KeyFormat): NativeFunction =>
    shim.failingWith(0, (der: number, size: number, algorithm: number) => {
      if (algorithm !== Algorithm.Rsa) refusal("keys of this type in OpenSSL's handles")();
      return keys.add({ rsa: rsa().decode(shim.view(der, size), format) });
    });
  const encoding = (format: KeyFormat): NativeFunction =>
    shim.failingWith(-1, (handle: number, output: number) => shim.write(output, keys.rsa(handle).encode(format)));

  return {
    RsaGenerateKey: shim.failingWith(0, (bits: number) => keys.add({ rsa: rsa().generate(bits) })),
    DecodeSubjectPublicKeyInfo: decoding("spki"),
    DecodePkcs8PrivateKey: decoding("pkcs8"),
    EncodeSubjectPublicKeyInfo: encoding("spki"),
    EncodePkcs8PrivateKey: encoding("pkcs8"),
    GetSubjectPublicKeyInfoSize: shim.failingWith(-1, (handle: number) => keys.rsa(handle).encode("spki").length),
    GetPkcs8PrivateKeySize: shim.failingWith(-1, (handle: number, size: number) => {
      const key = keys.rsa(handle);
      shim.rt.memory.setWord(size, key.isPrivate ? key.encode("pkcs8").length : 0);
      return key.isPrivate ? 1 : noPrivateKey;
    }),

    RsaEncrypt: shim.failingWith(-1, (...[handle, , input, size, padding, digest, output, room]: Crypting) => {
      const scheme = padding === pkcs1 ? "pkcs1" : digestKind(digest).name;
      return shim.write(output, keys.rsa(handle).applyPublic(shim.view(input, size), scheme), room);
    }),
    RsaDecrypt: shim.failingWith(-1, (...[handle, , input, size, padding, digest, output, room]: Crypting) => {
      const scheme = padding === pkcs1 ? "none" : digestKind(digest).name;
      const result = privateKey(handle).applyPrivate(shim.view(input, size), scheme);
      return shim.write(output, padding === pkcs1 ? pkcs1Message(result) : result, room);
    }),

    RsaSignHash: shim.failingWith(-1, (...[handle, , padding, digest, address, hashSize, output, room]: Signing) => {
      const [key, kind, hash] = [privateKey(handle), digestKind(digest), shim.view(address, hashSize)];
      if (hashSize !== kind.size) fail("error:1C8000A6:Provider routines::invalid digest length");
      const pss = new Pss(shim.algorithms, kind, key.bits);
      const block =
        padding === pkcs1 ? pkcs1Block(kind, hash, sizeOf(key)) : pss.fits && pss.encode(hash, shim.random(hashSize));
      if (!block) fail("error:1C880004:Provider routines::RSA lib");
      return shim.write(output, key.applyPrivate(block, "none"), room);
    }),
    RsaVerifyHash: shim.failingWith(
      -1,
      (...[handle, , padding, digest, address, hashSize, signature, size]: Signing) => {
        const [key, kind, hash] = [keys.rsa(handle), digestKind(digest), shim.view(address, hashSize)];
        const block = hashSize === kind.size && size === sizeOf(key) && signedBlock(key, shim.view(signature, size));
        if (!block) return 0;
        if (padding === pkcs1) {
          const expected = pkcs1Block(kind, hash, size);
          return Number(expected !== undefined && areEqual(block, expected));
        }
        const pss = new Pss(shim.algorithms, kind, key.bits);
        return Number(pss.fits && pss.verify(hash, block));
      },
    ),
  };
}
