// The runtime for Node: two scripts, their launcher, and the ES modules that export their parts (docs/packaging.md).
import { basename, join } from "node:path";
import { dist } from "../paths.js";
import { lateImports, outsideImports, scriptOf } from "./chunk-functions.js";
import { notices } from "./notices.js";
import { bundle, write } from "./output.js";

const chunkName = (path) => `./${basename(path)}`;

function writeEntry(file, exports) {
  const text = `import { createRequire } from "node:module";
export const {
${exports.map((name) => `  ${name},\n`).join("")}} = createRequire(import.meta.url)("./cilvm.cjs").load("./${file}");
`;
  write({ path: join(dist, file), text });
}

async function buildRuntime() {
  const { outputFiles, metafile } = await bundle({
    entryPoints: { command: "src/cli/cilvm.ts", index: "src/package/index.ts", metadata: "metadata/package.ts" },
    outdir: dist,
    splitting: true,
    format: "esm",
    platform: "node",
    // Small dependencies are bundled: finding one in node_modules takes Node longer than running it.
    mainFields: ["module", "main"],
    external: ["tsx"],
    define: { "import.meta.url": "$url" },
    // The first that takes a file wins, and src/host has a late.ts.
    plugins: [lateImports, outsideImports],
  });
  const outputs = new Map(Object.entries(metafile.outputs).map(([path, output]) => [chunkName(path), output]));
  const plain = new Set(["./command.js"]);
  for (const name of plain) {
    for (const { path, kind, external } of outputs.get(name).imports) {
      if (kind === "import-statement" && !external) plain.add(chunkName(path));
    }
  }
  const chunks = outputFiles.map(({ path, text }) => ({ name: chunkName(path), text }));
  const [first, rest] = await Promise.all(
    [true, false].map((isPlain) => scriptOf(chunks.filter(({ name }) => plain.has(name) === isPlain))),
  );
  write({ path: join(dist, "runtime.js"), text: first });
  write({ path: join(dist, "runtime-rest.js"), text: rest });
  for (const file of ["index.js", "metadata.js"]) writeEntry(file, outputs.get(`./${file}`).exports);
  write({ path: join(dist, "NOTICES.txt"), text: notices(metafile) });
}

async function buildLauncher() {
  const { outputFiles } = await bundle({
    entryPoints: ["src/cli/launcher/main.ts"],
    format: "cjs",
    platform: "node",
    banner: { js: "#!/usr/bin/env node" },
  });
  write({ path: join(dist, "cilvm.cjs"), text: outputFiles[0].text });
}

export const buildForNode = () => Promise.all([buildRuntime(), buildLauncher()]);
