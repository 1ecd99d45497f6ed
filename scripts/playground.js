// Builds samples/playground into a folder of static files.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { notices } from "./build/notices.js";
import { bundle, write } from "./build/output.js";
import { parseCommandLine, userPath } from "./command-line.js";
import { cache, lib, root } from "./paths.js";
import { serveFolder } from "./serve-folder.js";

const usage = `Usage: npm run build:playground -- [--serve] [FOLDER]
  FOLDER   where to build it (default: .cache/playground)
  --serve  then serve it to this machine, at the port in PORT or at any`;
const { values, positionals } = parseCommandLine(usage, { serve: { type: "boolean" } });
const site = userPath(positionals[0] ?? join(cache, "playground"));
const source = join(root, "samples/playground");

const options = {
  outdir: site,
  platform: "browser",
  format: "esm",
  target: "es2022",
  minify: true,
  // The package's tsconfig.json has no `paths`, so "cilvm" is found through `exports`, as in any other project.
  tsconfig: join(root, "tsconfig.json"),
};
const sources = (...names) => names.map((name) => join(source, name));
const builds = await Promise.all([
  // The flame graph library imports a style sheet, which ours replaces.
  bundle({ ...options, entryPoints: sources("page.ts"), loader: { ".cs": "text", ".css": "empty" } }),
  bundle({ ...options, entryPoints: sources("compiler.worker.ts", "runner.worker.ts"), splitting: true }),
]);
builds.flatMap(({ outputFiles }) => outputFiles).forEach(write);
write({ path: join(site, "NOTICES.txt"), text: notices(...builds.map(({ metafile }) => metafile)) });
for (const name of ["index.html", "style.css"]) cpSync(join(source, name), join(site, name));
cpSync(join(root, "LICENSE"), join(site, "LICENSE"));
cpSync(lib, join(site, "lib"), { recursive: true, filter: (path) => path !== join(lib, "roslyn") });

console.log(`The playground is in ${site}`);
if (values.serve) console.log(`Open ${(await serveFolder(site, Number(process.env.PORT ?? 0))).url}`);
