// Apart from the rest, because importing the library costs start-up time.
import { inflateSync } from "fflate";
import type { Image } from "../raw/image.ts";
import { findSymbols, type ReadFile } from "./load.ts";
import type { Symbols } from "./symbols.ts";

/**
 * The symbols of an image: its embedded PDB, else, if `readFile` is given, NAME.pdb or NAME.EXT.mdb beside
 * `image.file`. Files left by another build, and Windows PDBs, are passed over.
 */
export function loadSymbols(image: Image, readFile: ReadFile = () => undefined): Symbols | undefined {
  return findSymbols(image, readFile, (deflated, size) => inflateSync(deflated, { out: new Uint8Array(size) }));
}
