import { type NativeGroup, nativeLibrary } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { loadOpenSsl } from "./late.ts";

const library = "libSystem.Security.Cryptography.Native.OpenSsl";

export const netCryptography: NativeGroup<NetParts>[] = [
  nativeLibrary(library, (rt: NetParts) => loadOpenSsl().openSslFunctions(rt)),
  nativeLibrary(library, () => loadOpenSsl().refusedFunctions()),
];
