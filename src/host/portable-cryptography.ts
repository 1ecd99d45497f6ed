// The algorithms that need nothing of Node. Web Crypto cannot serve: it answers only asynchronously.
import type { ECDSA } from "@noble/curves/abstract/weierstrass.js";
import type { CHash } from "@noble/hashes/utils.js";
import type { CurveName, DigestName, HostCryptography, HostCurve } from "../../interp/host-cryptography.ts";
import { packages } from "./packages.ts";

function hostCurve(curve: ECDSA): HostCurve {
  // OpenSSL neither makes nor demands the lower of a signature's two forms.
  const options = { prehash: false, lowS: false, format: "der" } as const;
  return {
    isSecret: (bytes) => curve.utils.isValidSecretKey(bytes),
    isPoint: (bytes) => curve.utils.isValidPublicKey(bytes, false),
    pointOf: (secret) => curve.getPublicKey(secret, false),
    sign: (secret, hash, extraEntropy) => curve.sign(hash, secret, { ...options, extraEntropy }),
    verify: (point, hash, signature) => curve.verify(signature, hash, point, options),
    agree: (secret, point) => curve.getSharedSecret(secret, point, true).subarray(1),
  };
}

export function portableCryptography(): HostCryptography {
  const load = packages();
  const hashes: Record<DigestName, () => CHash> = {
    md5: () => load.legacy().md5,
    sha1: () => load.legacy().sha1,
    sha256: () => load.sha2().sha256,
    sha384: () => load.sha2().sha384,
    sha512: () => load.sha2().sha512,
    "sha3-256": () => load.sha3().sha3_256,
    "sha3-384": () => load.sha3().sha3_384,
    "sha3-512": () => load.sha3().sha3_512,
  };
  const curves: Record<CurveName, () => ECDSA> = {
    prime256v1: () => load.nist().p256,
    secp384r1: () => load.nist().p384,
    secp521r1: () => load.nist().p521,
    secp256k1: () => load.secp256k1().secp256k1,
  };
  return {
    digest: (name) => hashes[name]().create(),
    hmac: (name, key) => load.hmac().hmac.create(hashes[name](), key),
    xof: (name) => load.sha3()[name].create(),
    pbkdf2: (name, password, salt, c, dkLen) => load.pbkdf2().pbkdf2(hashes[name](), password, salt, { c, dkLen }),
    curve: (name) => hostCurve(curves[name]()),
  };
}
