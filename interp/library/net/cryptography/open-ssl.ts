// System.Security.Cryptography.Native.OpenSsl, the layer of C between the class library and OpenSSL 3.
import { bytesAt } from "../../common/c-strings.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import type { NetParts } from "../state/parts.ts";
import { cipherFunctions } from "./ciphers.ts";
import { digestFunctions } from "./digests.ts";
import { ellipticFunctions } from "./elliptic.ts";
import { Keys } from "./keys.ts";
import { oidFunctions } from "./oids.ts";
import { rsaFunctions } from "./rsa.ts";
import { Shim } from "./shim.ts";

const prefix = "CryptoNative_";
/** OpenSSL 3.0.0, whose behaviour this follows. */
const version = 0x30000000n;

export function openSslFunctions(rt: NetParts): NativeTable {
  const shim = new Shim(rt);
  const keys = new Keys(rt);
  const lackingFeature = (_name: number, hasFeature: number): number => (rt.memory.setWord(hasFeature, 0), 0);
  const functions: NativeTable = {
    EnsureOpenSslInitialized: () => 0,
    OpenSslAvailable: () => Number(shim.offered !== undefined),
    OpenSslVersionNumber: () => version,
    GetRandomBytes(address: number, size: number) {
      rt.host.fillRandom(bytesAt(rt, address, size));
      return 1;
    },

    // The class library then computes HKDF and SP 800-108 from HMAC, and says that the others are not supported.
    EvpKdfFetch: lackingFeature,
    EvpMacFetch: lackingFeature,
    EvpKemAvailable: () => 0,
    IsSignatureAlgorithmAvailable: () => 0,

    ...shim.errorFunctions(),
    ...digestFunctions(shim),
    ...cipherFunctions(shim),
    ...keys.functions(),
    ...rsaFunctions(shim, keys),
    ...ellipticFunctions(shim, keys),
    ...oidFunctions(rt),
  };
  return Object.fromEntries(Object.entries(functions).map(([name, found]) => [prefix + name, found]));
}

/** The first pattern that an entry point matches names its feature. */
const refusedFeatures: readonly [RegExp, string][] = [
  [/MLDsa|SlhDsa|EvpKem|EvpPKeyFromData/, "post-quantum cryptography"],
  [/Dsa/, "DSA"],
  [/RC2/, "RC2"],
  [/EvpMac/, "KMAC"],
  [/Kdf|kdf/, "OpenSSL's key derivation"],
  [/ExplicitParameters|CurveParameters/, "elliptic curves with explicit parameters"],
  [/FromEngine|FromProvider|EvpPKeyCreateRsa|EvpPKeyGetEc/, "keys from OpenSSL's engines, providers or handles"],
  [/MemoryTracking|TrackedAllocation|MemoryUse/, "the tracking of OpenSSL's memory"],
  [/Ssl|Tls/, "TLS"],
  [/X509|Ocsp|Pkcs7|Asn1|Bio|ObjTxt2/, "X.509 certificates"],
];

export function refusedFunctions(): NativeTable {
  return new Proxy(
    {},
    {
      get(_, overload: string) {
        const name = overload.replace(/\(.*/, "");
        return refusal(refusedFeatures.find(([pattern]) => pattern.test(name))?.[1] ?? `OpenSSL's ${name}`);
      },
    },
  );
}
