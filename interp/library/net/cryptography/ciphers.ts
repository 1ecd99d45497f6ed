// Symmetric ciphers. An EVP_CIPHER is a position in `kinds`, counted from 1.
//
// The class library does all padding. It gives an authenticated cipher its whole message in one update, so that is
// passed to the host in one piece, once the tag is known.
import {
  type CipherSettings,
  CryptographyFailure,
  type HostCipher,
  type HostCiphers,
} from "../../../host-cryptography.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { NativeObjects } from "../state/native-objects.ts";
import { refuseOnHost, type Shim } from "./shim.ts";

interface CipherKind {
  readonly getter: string;
  readonly name: string;
  readonly keySize: number;
  readonly ivSize: number;
  readonly authentication?: "ccm" | "online";
  /** Single DES is triple DES with one key used three times. OpenSSL 3 has it by itself only as an add-on. */
  readonly repeatsKey?: boolean;
}

const aes = (bits: number): CipherKind[] =>
  [
    { getter: "Ecb", name: "ecb", ivSize: 0 },
    { getter: "Cbc", name: "cbc", ivSize: 16 },
    { getter: "Cfb8", name: "cfb8", ivSize: 16 },
    { getter: "Cfb128", name: "cfb", ivSize: 16 },
    { getter: "Gcm", name: "gcm", ivSize: 12, authentication: "online" as const },
    { getter: "Ccm", name: "ccm", ivSize: 7, authentication: "ccm" as const },
  ].map((mode) => ({
    ...mode,
    getter: `EvpAes${bits}${mode.getter}`,
    name: `aes-${bits}-${mode.name}`,
    keySize: bits / 8,
  }));

const chaCha: CipherKind = {
  getter: "EvpChaCha20Poly1305",
  name: "chacha20-poly1305",
  keySize: 32,
  ivSize: 12,
  authentication: "online",
};

const kinds: readonly CipherKind[] = [
  ...[128, 192, 256].flatMap(aes),
  chaCha,
  { getter: "EvpDes3Ecb", name: "des-ede3", keySize: 24, ivSize: 0 },
  { getter: "EvpDes3Cbc", name: "des-ede3-cbc", keySize: 24, ivSize: 8 },
  { getter: "EvpDes3Cfb8", name: "des-ede3-cfb8", keySize: 24, ivSize: 8 },
  { getter: "EvpDes3Cfb64", name: "des-ede3-cfb", keySize: 24, ivSize: 8 },
  { getter: "EvpDesEcb", name: "des-ede3", keySize: 8, ivSize: 0, repeatsKey: true },
  { getter: "EvpDesCbc", name: "des-ede3-cbc", keySize: 8, ivSize: 8, repeatsKey: true },
  { getter: "EvpDesCfb8", name: "des-ede3-cfb8", keySize: 8, ivSize: 8, repeatsKey: true },
];

const Direction = { Unchanged: -1, Decrypt: 0, Encrypt: 1 } as const;
const contextSize = 1024;
const fullTagSize = 16;

/** An EVP_CIPHER_CTX. */
class Context implements CipherSettings {
  readonly name: string;
  key = new Uint8Array(0);
  iv = new Uint8Array(0);
  ivSize: number;
  isEncrypting = false;
  running: HostCipher | undefined;
  /** How many bytes have gone in and not come out. */
  held = 0;
  associated = new Uint8Array(0);
  message = new Uint8Array(0);
  tag: Uint8Array = new Uint8Array(fullTagSize);

  constructor(readonly kind: CipherKind) {
    this.name = kind.name;
    this.ivSize = kind.ivSize;
  }
}

export function cipherFunctions(shim: Shim): NativeTable {
  const { memory } = shim.rt;
  const contexts = new NativeObjects<Context>(shim.rt);
  const ciphers = (): HostCiphers => shim.algorithms.ciphers!;

  function typeOf(kind: CipherKind): number {
    if (shim.offered?.ciphers?.has(kind.name)) return kinds.indexOf(kind) + 1;
    // ChaCha20Poly1305.IsSupported asks in this way.
    return kind === chaCha ? 0 : refuseOnHost(`the cipher ${kind.name}`);
  }

  /** Begins a message. A null key or IV stays as it was. */
  function restart(context: Context, key: number, iv: number, direction: number): void {
    const { keySize, repeatsKey } = context.kind;
    if (key) {
      const bytes = shim.view(key, keySize);
      context.key = Uint8Array.from(repeatsKey ? [...bytes, ...bytes, ...bytes] : bytes);
    }
    if (iv) context.iv = shim.view(iv, context.ivSize).slice();
    if (direction !== Direction.Unchanged) context.isEncrypting = direction === Direction.Encrypt;
    context.running = undefined;
    context.held = 0;
    context.associated = context.message = new Uint8Array(0);
  }

  /** Returns how many bytes it wrote. */
  function authenticate(context: Context, output: number): number {
    const { message, associated, tag } = context;
    context.message = new Uint8Array(0);
    if (context.isEncrypting) {
      const sealed = ciphers().seal(context, message, associated, tag.length);
      context.tag = sealed.tag;
      return shim.write(output, sealed.data);
    }
    const plain = ciphers().open(context, { data: message, tag }, associated);
    if (!plain) throw new CryptographyFailure("error:1C800066:Provider routines::cipher operation failed");
    return shim.write(output, plain);
  }

  /** Returns how many bytes it wrote. */
  function update(context: Context, output: number, input: number, size: number): number {
    const { authentication } = context.kind;
    if (!authentication) {
      context.running ??= ciphers().start(context, context.isEncrypting);
      const written = shim.write(output, context.running.update(shim.view(input, size)));
      context.held += size - written;
      return written;
    }
    // Bytes that have no output are associated data.
    if (output === 0 && size > 0) {
      context.associated = shim.view(input, size).slice();
      return 0;
    }
    context.message = shim.view(input, size).slice();
    // CCM's decryption has no final step.
    return authentication === "ccm" && !context.isEncrypting ? authenticate(context, output) : 0;
  }

  function setNonceSize(handle: number, size: number): number {
    contexts.at(handle).ivSize = size;
    return 1;
  }

  function getTag(handle: number, tag: number, size: number): number {
    shim.write(tag, contexts.at(handle).tag.subarray(0, size));
    return 1;
  }

  /** A null tag gives only the size. */
  function setTag(handle: number, tag: number, size: number): number {
    contexts.at(handle).tag = tag ? shim.view(tag, size).slice() : new Uint8Array(size);
    return 1;
  }

  return {
    ...Object.fromEntries(kinds.map((kind) => [kind.getter, () => typeOf(kind)])),
    RegisterLegacyAlgorithms: () => undefined,
    EvpCipherCreatePartial: (type: number) => contexts.add(new Context(kinds[type - 1]), contextSize),
    EvpCipherCreate2: shim.failingWith(
      0,
      (type: number, key: number, keyBits: number, iv: number, direction: number) => {
        const context = new Context(kinds[type - 1]);
        if (keyBits !== 0 && keyBits !== 8 * context.kind.keySize)
          throw new CryptographyFailure("error:03000082:digital envelope routines::invalid key length");
        restart(context, key, iv, direction);
        return contexts.add(context, contextSize);
      },
    ),
    EvpCipherDestroy: (handle: number) => void contexts.remove(handle)?.key.fill(0),
    EvpCipherSetKeyAndIV(handle: number, key: number, iv: number, direction: number) {
      const context = contexts.at(handle);
      restart(context, key, iv, direction);
      if (context.kind.authentication === "online") context.tag = new Uint8Array(fullTagSize);
      return 1;
    },
    EvpCipherReset: (handle: number, iv: number) => (restart(contexts.at(handle), 0, iv, Direction.Unchanged), 1),
    EvpCipherCtxSetPadding: (_handle: number, pads: number) => Number(pads === 0),
    EvpCipherUpdate: shim.failingWith(
      0,
      (handle: number, output: number, written: number, input: number, size: number) =>
        memory.setWord(written, update(contexts.at(handle), output, input, size)),
    ),
    EvpCipherFinalEx: shim.failingWith(0, (handle: number, output: number, written: number) => {
      const context = contexts.at(handle);
      if (context.held !== 0)
        throw new CryptographyFailure("error:1C80006B:Provider routines::wrong final block length");
      memory.setWord(written, context.kind.authentication ? authenticate(context, output) : 0);
    }),
    EvpCipherSetGcmNonceLength: setNonceSize,
    EvpCipherSetCcmNonceLength: setNonceSize,
    EvpCipherGetGcmTag: getTag,
    EvpCipherGetCcmTag: getTag,
    EvpCipherGetAeadTag: getTag,
    EvpCipherSetGcmTag: setTag,
    EvpCipherSetCcmTag: setTag,
    EvpCipherSetAeadTag: setTag,
  };
}
