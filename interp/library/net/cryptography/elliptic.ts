// ECDSA and ECDH on named curves. The class library reads and writes the keys' formats itself.
import { CryptographyFailure, type HostCurve } from "../../../host-cryptography.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { NativeObjects } from "../state/native-objects.ts";
import type { EllipticKey, Keys } from "./keys.ts";
import { findCurve, type NamedCurve } from "./oids.ts";
import type { Shim } from "./shim.ts";

const uncompressed = 4;
const unknownCurve = -1;
const noPrivateKey = -1;

const sizeOf = ({ bits }: NamedCurve): number => Math.ceil(bits / 8);

function fail(message: string): never {
  throw new CryptographyFailure(message);
}

function withoutLeadingZeros(bytes: Uint8Array): Uint8Array {
  const start = bytes.findIndex((byte) => byte !== 0);
  return bytes.subarray(start < 0 ? bytes.length : start);
}

/** A big-endian number in exactly `size` bytes. Undefined if it is too large. */
function fitted(bytes: Uint8Array, size: number): Uint8Array | undefined {
  const digits = withoutLeadingZeros(bytes);
  if (digits.length > size) return undefined;
  const result = new Uint8Array(size);
  result.set(digits, size - digits.length);
  return result;
}

export function ellipticFunctions(shim: Shim, keys: Keys): NativeTable {
  const { rt } = shim;
  const { memory } = rt;
  const numbers = new NativeObjects<Uint8Array>(rt);
  const arithmetic = ({ name }: NamedCurve): HostCurve => shim.algorithms.curve(name);
  const secretOf = (key: EllipticKey): Uint8Array =>
    key.secret ?? fail("error:0800007D:elliptic curve routines::missing private key");

  /** A BIGNUM, and its size. */
  function giveNumber(bytes: Uint8Array, number: number, size: number): void {
    const digits = withoutLeadingZeros(bytes);
    memory.setWord(number, numbers.add(digits, bytes.length));
    memory.setWord(size, digits.length);
  }

  function readPoint(curve: NamedCurve, coordinates: Uint8Array[]): Uint8Array {
    const [x, y] = coordinates.map((bytes) => fitted(bytes, sizeOf(curve)));
    const point = x && y && Uint8Array.of(uncompressed, ...x, ...y);
    if (point && arithmetic(curve).isPoint(point)) return point;
    return fail("error:0800006B:elliptic curve routines::point is not on curve");
  }

  function addSecret(key: EllipticKey, bytes: Uint8Array): void {
    const curve = arithmetic(key.curve);
    const secret = fitted(bytes, sizeOf(key.curve));
    const point = secret && curve.isSecret(secret) ? curve.pointOf(secret) : undefined;
    if (!point || key.point?.some((byte, i) => byte !== point[i]))
      fail("error:0800007B:elliptic curve routines::invalid private key");
    key.point = point;
    key.secret = secret;
  }

  /** The class library reads a secret's BIGNUM once and leaves it to the key, so these are freed when they are read. */
  const lent = new Set<number>();

  return {
    EcKeyCreateByOid(oid: number) {
      const curve = findCurve(rt, oid);
      return curve ? keys.add({ elliptic: { curve } }) : 0;
    },
    EcKeyGenerateKey(handle: number) {
      const key = keys.elliptic(handle);
      const size = sizeOf(key.curve);
      let secret: Uint8Array;
      do {
        secret = shim.random(size);
        secret[0] >>= 8 * size - key.curve.bits;
      } while (!arithmetic(key.curve).isSecret(secret));
      addSecret(key, secret);
      return 1;
    },
    EcKeyCreateByKeyParameters: shim.failingWith(
      0,
      (result: number, oid: number, x: number, xSize: number, y: number, ySize: number, d: number, dSize: number) => {
        memory.setWord(result, 0);
        const curve = findCurve(rt, oid);
        if (!curve) return unknownCurve;
        const key: EllipticKey = { curve };
        if (x && y) key.point = readPoint(curve, [shim.view(x, xSize), shim.view(y, ySize)]);
        if (dSize > 0 || !key.point) addSecret(key, shim.view(d, dSize));
        memory.setWord(result, keys.add({ elliptic: key }));
        return 1;
      },
    ),
    EcKeyGetSize: (handle: number, bits: number) => (memory.setWord(bits, keys.elliptic(handle).curve.bits), 1),
    EcKeyGetCurveName2: (handle: number, nid: number) => (memory.setWord(nid, keys.elliptic(handle).curve.nid), 1),
    EvpPKeyGetEcGroupNid: shim.failingWith(0, (handle: number, nid: number) =>
      memory.setWord(nid, keys.elliptic(handle).curve.nid),
    ),
    GetECKeyParameters(handle: number, wantsSecret: number, ...results: number[]) {
      const key = keys.elliptic(handle);
      const [x, xSize, y, ySize, d, dSize] = results;
      for (const result of results) memory.setWord(result, 0);
      if (wantsSecret && !key.secret) return noPrivateKey;
      const size = sizeOf(key.curve);
      giveNumber(key.point!.subarray(1, 1 + size), x, xSize);
      giveNumber(key.point!.subarray(1 + size), y, ySize);
      if (wantsSecret) {
        giveNumber(key.secret!, d, dSize);
        lent.add(memory.word(d));
      }
      return 1;
    },
    GetBigNumBytes: (number: number) => numbers.at(number).length,
    BigNumToBinary(number: number, output: number) {
      const size = shim.write(output, numbers.at(number));
      if (lent.delete(number)) numbers.remove(number);
      return size;
    },
    BigNumDestroy: (number: number) => void numbers.remove(number),

    EcDsaSignHash: shim.failingWith(
      -1,
      (handle: number, _extra: number, hash: number, hashSize: number, output: number, room: number) => {
        const key = keys.elliptic(handle);
        const entropy = shim.random(sizeOf(key.curve));
        return shim.write(output, arithmetic(key.curve).sign(secretOf(key), shim.view(hash, hashSize), entropy), room);
      },
    ),
    EcDsaVerifyHash: shim.failingWith(
      -1,
      (handle: number, _extra: number, hash: number, hashSize: number, signature: number, size: number) => {
        const { curve, point } = keys.elliptic(handle);
        return Number(arithmetic(curve).verify(point!, shim.view(hash, hashSize), shim.view(signature, size)));
      },
    ),
    EvpPKeyDeriveSecretAgreement: shim.failingWith(
      0,
      (handle: number, _extra: number, peerHandle: number, output: number, room: number) => {
        const [key, peer] = [keys.elliptic(handle), keys.elliptic(peerHandle)];
        if (key.curve !== peer.curve) fail("error:1C8000CB:Provider routines::mismatching domain parameters");
        return shim.write(output, arithmetic(key.curve).agree(secretOf(key), peer.point!), room);
      },
    ),
  };
}
