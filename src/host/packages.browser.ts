// The browser build's packages.ts. A browser cannot load a module synchronously, so these are plain imports.
import { p256, p384, p521 } from "@noble/curves/nist.js";
import { secp256k1 } from "@noble/curves/secp256k1.js";
import { hmac } from "@noble/hashes/hmac.js";
import { md5, sha1 } from "@noble/hashes/legacy.js";
import { pbkdf2 } from "@noble/hashes/pbkdf2.js";
import { sha256, sha384, sha512 } from "@noble/hashes/sha2.js";
import { sha3_256, sha3_384, sha3_512, shake128, shake256 } from "@noble/hashes/sha3.js";
import * as pako from "pako";
import type { Packages } from "./packages.ts";

export const packages = (): Packages => ({
  zlib: () => pako,
  legacy: () => ({ md5, sha1 }),
  sha2: () => ({ sha256, sha384, sha512 }),
  sha3: () => ({ sha3_256, sha3_384, sha3_512, shake128, shake256 }),
  hmac: () => ({ hmac }),
  pbkdf2: () => ({ pbkdf2 }),
  nist: () => ({ p256, p384, p521 }),
  secp256k1: () => ({ secp256k1 }),
});
