// Hashes, SHAKE, HMAC and PBKDF2. An EVP_MD is a position in `kinds`, counted from 1.
import type { DigestName, HostDigest, HostXof, XofName } from "../../../host-cryptography.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { NativeObjects } from "../state/native-objects.ts";
import type { Shim } from "./shim.ts";

export interface DigestKind {
  readonly getter: string;
  readonly name: DigestName;
  readonly size: number;
  /** The content of its OID's encoding. */
  readonly oid: readonly number[];
}

const nistHash = (arc: number): number[] => [0x60, 0x86, 0x48, 1, 0x65, 3, 4, 2, arc];

const digests: readonly DigestKind[] = [
  { getter: "EvpMd5", name: "md5", size: 16, oid: [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 2, 5] },
  { getter: "EvpSha1", name: "sha1", size: 20, oid: [0x2b, 0x0e, 3, 2, 0x1a] },
  { getter: "EvpSha256", name: "sha256", size: 32, oid: nistHash(1) },
  { getter: "EvpSha384", name: "sha384", size: 48, oid: nistHash(2) },
  { getter: "EvpSha512", name: "sha512", size: 64, oid: nistHash(3) },
  { getter: "EvpSha3_256", name: "sha3-256", size: 32, oid: nistHash(8) },
  { getter: "EvpSha3_384", name: "sha3-384", size: 48, oid: nistHash(9) },
  { getter: "EvpSha3_512", name: "sha3-512", size: 64, oid: nistHash(10) },
];
const xofs: readonly { getter: string; name: XofName; size: number }[] = [
  { getter: "EvpShake128", name: "shake128", size: 16 },
  { getter: "EvpShake256", name: "shake256", size: 32 },
];
/** The class library asks whether SHA-3 and SHAKE exist, and takes the others for granted. */
const kinds = [...digests, ...xofs].map((kind) => ({ ...kind, isOptional: /^sha(3-|ke)/.test(kind.name) }));
const contextSize = 512;

export const digestKind = (type: number): DigestKind => digests[type - 1];
const xofName = (type: number): XofName | undefined => xofs[type - 1 - digests.length]?.name;

/** An EVP_MD_CTX or an HMAC_CTX. The class library never mixes the functions of hashes and of SHAKE. */
interface Context {
  readonly start: () => HostDigest | HostXof;
  state: HostDigest | HostXof;
}

export function digestFunctions(shim: Shim): NativeTable {
  const { memory } = shim.rt;
  const contexts = new NativeObjects<Context>(shim.rt);
  const digestAt = (context: number): HostDigest => contexts.at(context).state as HostDigest;
  const xofAt = (context: number): HostXof => contexts.at(context).state as HostXof;
  const create = (start: Context["start"]): number => contexts.add({ start, state: start() }, contextSize);
  const newDigest = (type: number): HostDigest => shim.algorithms.digest(digestKind(type).name);
  const newXof = (type: number): HostXof => shim.algorithms.xof(xofName(type)!);

  function finish(digest: HostDigest, output: number, size: number): number {
    memory.setWord(size, shim.write(output, digest.digest()));
    return 1;
  }

  function squeeze(xof: HostXof, output: number, size: number): number {
    shim.write(output, xof.xof(size));
    return 1;
  }

  function fed<State extends HostDigest | HostXof>(state: State, bytes: number, size: number): State {
    state.update(shim.view(bytes, size));
    return state;
  }

  const ofContexts = {
    update: (context: number, bytes: number, size: number) => (fed(contexts.at(context).state, bytes, size), 1),
    final: (context: number, output: number, size: number) => finish(digestAt(context), output, size),
    current: (context: number, output: number, size: number) => finish(digestAt(context).clone(), output, size),
    destroy: (context: number) => void contexts.remove(context),
    reset(handle: number): number {
      const context = contexts.at(handle);
      context.state = context.start();
      return 1;
    },
    copy(context: number): number {
      const { start, state } = contexts.at(context);
      return contexts.add({ start, state: state.clone() }, contextSize);
    },
  };

  return {
    ...Object.fromEntries(
      kinds.map(({ getter, isOptional }, i) => [getter, () => (isOptional && !shim.offered ? 0 : i + 1)]),
    ),
    EvpMdSize: (type: number) => kinds[type - 1].size,
    GetMaxMdSize: () => Math.max(...kinds.map(({ size }) => size)),

    EvpMdCtxCreate: shim.failingWith(0, (type: number) => create(() => (xofName(type) ? newXof : newDigest)(type))),
    EvpMdCtxCopyEx: ofContexts.copy,
    EvpMdCtxDestroy: ofContexts.destroy,
    EvpDigestReset: ofContexts.reset,
    EvpDigestUpdate: ofContexts.update,
    EvpDigestFinalEx: ofContexts.final,
    EvpDigestCurrent: ofContexts.current,
    EvpDigestOneShot: shim.failingWith(0, (type: number, bytes: number, count: number, output: number, size: number) =>
      finish(fed(newDigest(type), bytes, count), output, size),
    ),

    EvpDigestFinalXOF: (context: number, output: number, size: number) => squeeze(xofAt(context), output, size),
    EvpDigestCurrentXOF: (context: number, output: number, size: number) =>
      squeeze(xofAt(context).clone(), output, size),
    EvpDigestSqueeze(context: number, output: number, size: number, hasFeature: number) {
      memory.setWord(hasFeature, 1);
      return squeeze(xofAt(context), output, size);
    },
    EvpDigestXOFOneShot: (type: number, bytes: number, count: number, output: number, size: number) =>
      squeeze(fed(newXof(type), bytes, count), output, size),

    HmacCreate(key: number, keySize: number, type: number) {
      const keyed = shim.algorithms.hmac(digestKind(type).name, shim.view(key, keySize));
      return create(() => keyed.clone());
    },
    HmacCopy: ofContexts.copy,
    HmacDestroy: ofContexts.destroy,
    HmacReset: ofContexts.reset,
    HmacUpdate: ofContexts.update,
    HmacFinal: ofContexts.final,
    HmacCurrent: ofContexts.current,
    HmacOneShot: (
      type: number,
      key: number,
      keySize: number,
      bytes: number,
      count: number,
      output: number,
      size: number,
    ) => finish(fed(shim.algorithms.hmac(digestKind(type).name, shim.view(key, keySize)), bytes, count), output, size),

    Pbkdf2: shim.failingWith(
      0,
      (
        password: number,
        passwordSize: number,
        salt: number,
        saltSize: number,
        iterations: number,
        type: number,
        output: number,
        size: number,
      ) => {
        const inputs = [shim.view(password, passwordSize), shim.view(salt, saltSize)] as const;
        shim.write(output, shim.algorithms.pbkdf2(digestKind(type).name, ...inputs, iterations, size));
      },
    ),
  };
}
