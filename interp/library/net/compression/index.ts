import { type NativeGroup, nativeLibrary } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { brotliFunctions } from "./brotli.ts";
import { zlibFunctions } from "./zlib.ts";

export const netCompression: NativeGroup<NetParts>[] = [zlibFunctions, brotliFunctions].map((table) =>
  nativeLibrary("libSystem.IO.Compression.Native", table),
);
