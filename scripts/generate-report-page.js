// Bundles the script and style of the HTML report into src/report/export/page.generated.ts, as strings.
import { join } from "node:path";
import { bundledPackages } from "./build/notices.js";
import { bundle, write } from "./build/output.js";
import { root } from "./paths.js";

const bundlePart = (entry, css) =>
  bundle({
    entryPoints: [`src/report/page/${entry}`],
    minify: true,
    loader: { ".css": css },
    target: ["chrome119", "firefox119", "safari17"],
  });

/** Every page is a copy of the libraries in it, so it carries their licences. */
function licences(metafile) {
  const packagesByText = new Map();
  for (const { name, licence } of bundledPackages(metafile)) {
    const text = licence.replace(/[ \t]+/g, " ");
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  return [...packagesByText].map(([text, names]) => `/* ${names.join(", ")}:\n${text}\n*/\n`).join("");
}

// The flame graph library imports a style sheet, which ours replaces.
const [script, style] = await Promise.all([bundlePart("main.ts", "empty"), bundlePart("style.css", "css")]);
write({
  path: join(root, "src/report/export/page.generated.ts"),
  text:
    `export const script: string = ${JSON.stringify(script.outputFiles[0].text + licences(script.metafile))};\n` +
    `export const style: string = ${JSON.stringify(style.outputFiles[0].text)};\n`,
});
