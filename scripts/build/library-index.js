import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { lib } from "../paths.js";
import { write } from "./output.js";

const filesUnder = (folder) =>
  readdirSync(join(lib, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );

/** A browser cannot list a folder, so src/host/web/library-index.ts reads this. */
export function writeLibraryIndex() {
  const folders = ["etc", "mono", "net/10.0"].filter((folder) => existsSync(join(lib, folder)));
  const files = folders.flatMap(filesUnder).sort();
  write({ path: join(lib, "index.json"), text: `${JSON.stringify({ version: 1, files }, undefined, 1)}\n` });
}
