import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../paths.js";

const folder = join(root, "samples/bench");

/** The programs of samples/bench. Each takes one argument, which scales its work. */
export function benchmarkPrograms() {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".cs"))
    .map((file) => ({
      name: basename(file, ".cs"),
      path: join(folder, file),
      settings: { options: ["-optimize+", "-r:System.Numerics"] },
    }));
}
