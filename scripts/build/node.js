// The runtime for Node: one script, its launcher, and the ES modules that export its parts (docs/packaging.md).
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dist } from "../paths.js";
import { notices } from "./notices.js";
import { bundle, write } from "./output.js";

/** Only the hosts and the commands load modules from outside the package. */
const outsideImports = {
  name: "outside-imports",
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/](host|cli)[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8")
        .replace(/(?<!typeof )\bimport\((?!"\.)/g, "importOutside(")
        .replace(/^process.exitCode = await main.*/m, "export const run = (args) => main(args).catch(reportFailure);")
        .replace(/^#!.*/, ""),
      loader: "ts",
    }));
  },
};

async function buildScript() {
  const { outputFiles, metafile } = await bundle({
    entryPoints: ["src/cli/launcher/runtime.ts"],
    format: "iife",
    globalName: "parts",
    platform: "node",
    mainFields: ["module", "main"],
    external: ["tsx"],
    define: { "import.meta.url": "scriptUrl" },
    plugins: [outsideImports],
  });
  // esbuild escapes what is not ASCII in strings, but not in regular expressions.
  const body = outputFiles[0].text.replace(/[^\0-\x7f]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const text = `(function (require, importOutside, scriptUrl) {\n${body}return parts;\n})\n`;
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 24);
  write({ path: join(dist, "runtime.js"), text: `// ${hash}\n${text}` });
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

/** Writes dist/`file`, which exports what `source` does, from the script's `part`. */
async function buildEntry(file, source, part) {
  const { metafile } = await bundle({ entryPoints: [source], format: "esm", platform: "node", packages: "external" });
  const [{ exports }] = Object.values(metafile.outputs);
  const text = `import { createRequire } from "node:module";
export const {
${exports.map((name) => `  ${name},\n`).join("")}} = createRequire(import.meta.url)("./cilvm.cjs").parts.${part}();
`;
  write({ path: join(dist, file), text });
}

export const buildForNode = () =>
  Promise.all([
    buildScript(),
    buildLauncher(),
    buildEntry("index.js", "src/api/index.ts", "api"),
    buildEntry("metadata.js", "metadata/package.ts", "metadata"),
  ]);
