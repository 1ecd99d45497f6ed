// Bundles the script and style of the HTML report into src/report/page.generated.ts, as strings.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./paths.js";

const bundle = (entry, css) =>
  build({
    absWorkingDir: root,
    entryPoints: [`src/report/page/${entry}`],
    bundle: true,
    minify: true,
    loader: { ".css": css },
    target: ["chrome119", "firefox119", "safari17"],
    metafile: true,
    write: false,
  });

/** Every page is a copy of the libraries in it, so it carries their licences. */
function licences({ inputs }) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => path.match(/^.*node_modules\/[^/]+/) ?? []));
  const packagesByText = new Map();
  for (const folder of [...folders].sort()) {
    const text = readFileSync(join(root, folder, "LICENSE"), "utf8").replace(/[ \t]+/g, " ");
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), folder.split("/").at(-1)]);
  }
  return [...packagesByText].map(([text, names]) => `/* ${names.join(", ")}:\n${text}*/\n`).join("");
}

// The flame graph library imports a style sheet, which ours replaces.
const [script, style] = await Promise.all([bundle("main.ts", "empty"), bundle("style.css", "css")]);
const source =
  `export const script: string = ${JSON.stringify(script.outputFiles[0].text + licences(script.metafile))};\n` +
  `export const style: string = ${JSON.stringify(style.outputFiles[0].text)};\n`;
const target = join(root, "src/report/page.generated.ts");
if (!existsSync(target) || readFileSync(target, "utf8") !== source) writeFileSync(target, source);
