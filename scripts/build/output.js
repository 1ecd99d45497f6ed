import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { root } from "../paths.js";

/** Replaces a file in one step, and only if it changed, so that a program running from dist/ is not disturbed. */
export function write({ path, text }) {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  renameSync(`${path}.new`, path);
}

/** Runs esbuild, and gives its result without writing it. */
export const bundle = (options) =>
  build({ absWorkingDir: root, bundle: true, write: false, metafile: true, target: "node20", ...options }).catch(
    (error) => {
      // esbuild has printed its own errors.
      if (error.errors === undefined) throw error;
      process.exit(1);
    },
  );
