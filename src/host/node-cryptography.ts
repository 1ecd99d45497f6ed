// Node's OpenSSL, wherever its interface reaches. It cannot copy an HMAC, squeeze SHAKE twice or sign a ready-made hash
// with ECDSA, so those stay portable.
import type * as Crypto from "node:crypto";
import { createRequire } from "node:module";
import {
  CryptographyFailure,
  type HostCiphers,
  type HostCryptography,
  type HostDigest,
  type HostRsa,
  type HostRsaKey,
  type RsaPadding,
} from "../../interp/host-cryptography.ts";
import { portableCryptography } from "./portable-cryptography.ts";

function attempt<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new CryptographyFailure((error as Error).message);
  }
}

const digestOf = (hash: Crypto.Hash): HostDigest => ({
  update: (bytes) => hash.update(bytes),
  digest: () => hash.digest(),
  clone: () => digestOf(hash.copy()),
});

/** OpenSSL skips a CCM message whose pointer is null, and with it the tag. An empty array may have such a pointer. */
const withAddress = (bytes: Uint8Array): Uint8Array =>
  bytes.length > 0 ? bytes : Buffer.allocUnsafeSlow(128).subarray(0, 0);

function nodeCiphers(crypto: typeof Crypto): HostCiphers {
  return {
    has: (name) => crypto.getCipherInfo(name) !== undefined,
    start: ({ name, key, iv }, isEncrypting) =>
      attempt(() => (isEncrypting ? crypto.createCipheriv : crypto.createDecipheriv)(name, key, iv)).setAutoPadding(
        false,
      ),
    seal: ({ name, key, iv }, plain, associated, authTagLength) =>
      attempt(() => {
        const cipher = crypto.createCipheriv(name as Crypto.CipherCCMTypes, key, iv, { authTagLength });
        cipher.setAAD(associated, { plaintextLength: plain.length });
        const data = cipher.update(withAddress(plain));
        cipher.final();
        return { data, tag: cipher.getAuthTag() };
      }),
    open: ({ name, key, iv }, { data, tag }, associated) =>
      attempt(() => {
        const cipher = crypto.createDecipheriv(name as Crypto.CipherCCMTypes, key, iv, { authTagLength: tag.length });
        cipher.setAuthTag(tag).setAAD(associated, { plaintextLength: data.length });
        const plain = cipher.update(withAddress(data));
        try {
          cipher.final();
          return plain;
        } catch {
          return undefined;
        }
      }),
  };
}

/** Node takes a key's numbers as they come, where .NET checks that they belong together. */
function checkRsaKey(key: Crypto.KeyObject): void {
  const jwk = key.export({ format: "jwk" });
  const [n, e, d, p, q, dp, dq, qi] = [jwk.n, jwk.e, jwk.d, jwk.p, jwk.q, jwk.dp, jwk.dq, jwk.qi].map((digits = "") =>
    BigInt(`0x0${Buffer.from(digits, "base64url").toString("hex")}`),
  );
  if (n % 2n === 0n) throw new CryptographyFailure("error:020000AE:rsa routines::invalid modulus");
  if (e === 1n || e % 2n === 0n) throw new CryptographyFailure("error:02000065:rsa routines::bad e value");
  if (key.type !== "private") return;
  if (p < 2n || q < 2n || n !== p * q)
    throw new CryptographyFailure("error:0200007F:rsa routines::n does not equal p q");
  if ((d * e) % (p - 1n) !== 1n || (d * e) % (q - 1n) !== 1n)
    throw new CryptographyFailure("error:0200007B:rsa routines::d e not congruent to 1");
  if (dp !== d % (p - 1n)) throw new CryptographyFailure("error:0200007C:rsa routines::dmp1 not congruent to d");
  if (dq !== d % (q - 1n)) throw new CryptographyFailure("error:0200007D:rsa routines::dmq1 not congruent to d");
  if ((qi * q) % p !== 1n) throw new CryptographyFailure("error:0200007E:rsa routines::iqmp not inverse of q");
}

function nodeRsa(crypto: typeof Crypto): HostRsa {
  const { RSA_NO_PADDING, RSA_PKCS1_PADDING, RSA_PKCS1_OAEP_PADDING } = crypto.constants;

  function rsaKey(key: Crypto.KeyObject): HostRsaKey {
    if (key.asymmetricKeyType !== "rsa") throw new CryptographyFailure("The key is not an RSA key.");
    attempt(() => checkRsaKey(key));
    const isPrivate = key.type === "private";
    const publicKey = isPrivate ? crypto.createPublicKey(key) : key;
    const padded = (padding: RsaPadding): Crypto.RsaPrivateKey => {
      if (padding === "none") return { key, padding: RSA_NO_PADDING };
      if (padding === "pkcs1") return { key, padding: RSA_PKCS1_PADDING };
      return { key, padding: RSA_PKCS1_OAEP_PADDING, oaepHash: padding };
    };
    return {
      bits: key.asymmetricKeyDetails!.modulusLength!,
      isPrivate,
      encode: (type) => attempt(() => (type === "spki" ? publicKey : key).export({ format: "der", type })),
      applyPublic: (bytes, padding) => attempt(() => crypto.publicEncrypt(padded(padding), bytes)),
      applyPrivate: (bytes, padding) => attempt(() => crypto.privateDecrypt(padded(padding), bytes)),
    };
  }

  const decode: HostRsa["decode"] = (der, type) => {
    const input = { key: Buffer.from(der), format: "der" } as const;
    return rsaKey(
      attempt(() =>
        type === "spki" ? crypto.createPublicKey({ ...input, type }) : crypto.createPrivateKey({ ...input, type }),
      ),
    );
  };
  return {
    decode,
    generate(modulusLength) {
      // A key object that comes straight from generation shares a lock with its job, which the collector may take.
      const { privateKey } = attempt(() =>
        crypto.generateKeyPairSync("rsa", {
          modulusLength,
          publicKeyEncoding: { type: "spki", format: "der" },
          privateKeyEncoding: { type: "pkcs8", format: "der" },
        }),
      );
      return decode(privateKey, "pkcs8");
    },
  };
}

export function nodeCryptography(): HostCryptography {
  const crypto: typeof Crypto = createRequire(import.meta.url)("node:crypto");
  return {
    ...portableCryptography(),
    digest: (name) => digestOf(attempt(() => crypto.createHash(name))),
    pbkdf2: (name, password, salt, iterations, size) =>
      attempt(() => crypto.pbkdf2Sync(password, salt, iterations, size, name)),
    ciphers: nodeCiphers(crypto),
    rsa: nodeRsa(crypto),
  };
}
