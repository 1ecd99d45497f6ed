// net/replaced.ts gives the reasons.
import { type NativeGroup, replacements } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";

export const cipherSupport: NativeGroup<NetParts>[] = [
  ["AesGcm", "aes-256-gcm"],
  ["AesCcm", "aes-256-ccm"],
].map(([className, cipher]) =>
  replacements(`System.Security.Cryptography.${className}`, ({ host }) => {
    const isSupported = host.loadCryptography?.()?.ciphers?.has(cipher) ?? false;
    return { get_IsSupported: () => isSupported };
  }),
);

export const ccmMessageSize: NativeGroup<NetParts> = replacements("Interop+Crypto", {
  EvpCipherSetInputLength: () => undefined,
});
