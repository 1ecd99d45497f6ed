// The npm packages that only some programs need, each loaded when it is first asked for.
import { createRequire } from "node:module";
import type * as Nist from "@noble/curves/nist.js";
import type * as Secp256k1 from "@noble/curves/secp256k1.js";
import type * as Hmac from "@noble/hashes/hmac.js";
import type * as Legacy from "@noble/hashes/legacy.js";
import type * as Pbkdf2 from "@noble/hashes/pbkdf2.js";
import type * as Sha2 from "@noble/hashes/sha2.js";
import type * as Sha3 from "@noble/hashes/sha3.js";
import { ManagedError } from "../../interp/errors.ts";
import type { HostZlib } from "../../interp/host-compression.ts";

export interface Packages {
  zlib(): HostZlib;
  legacy(): Pick<typeof Legacy, "md5" | "sha1">;
  sha2(): Pick<typeof Sha2, "sha256" | "sha384" | "sha512">;
  sha3(): Pick<typeof Sha3, "sha3_256" | "sha3_384" | "sha3_512" | "shake128" | "shake256">;
  hmac(): Pick<typeof Hmac, "hmac">;
  pbkdf2(): Pick<typeof Pbkdf2, "pbkdf2">;
  nist(): Pick<typeof Nist, "p256" | "p384" | "p521">;
  secp256k1(): Pick<typeof Secp256k1, "secp256k1">;
}

function load<Exports>(name: string): Exports {
  try {
    return createRequire(import.meta.url)(name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM") throw error;
    const message = `cilvm does not support this algorithm on this Node, which cannot require ${name}. Node 20.19 and 22.12 can.`;
    throw new ManagedError("System.PlatformNotSupportedException", message);
  }
}

function once<Exports>(name: string): () => Exports {
  let exports: Exports | undefined;
  return () => (exports ??= load<Exports>(name));
}

export const packages = (): Packages => ({
  zlib: once("pako"),
  legacy: once("@noble/hashes/legacy.js"),
  sha2: once("@noble/hashes/sha2.js"),
  sha3: once("@noble/hashes/sha3.js"),
  hmac: once("@noble/hashes/hmac.js"),
  pbkdf2: once("@noble/hashes/pbkdf2.js"),
  nist: once("@noble/curves/nist.js"),
  secp256k1: once("@noble/curves/secp256k1.js"),
});
