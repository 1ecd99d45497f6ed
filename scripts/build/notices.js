import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../paths.js";

/** `{ name, version, licence }` of each package that went into some bundles, given their esbuild metafiles. */
export function bundledPackages(...metafiles) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
    const file = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (file === undefined) throw new Error(`${name} is bundled, but has no licence file`);
    return { name, version, licence: readFileSync(join(root, folder, file), "utf8").trim() };
  });
}

/** The text of a NOTICES.txt. */
export const notices = (...metafiles) =>
  bundledPackages(...metafiles)
    .map(({ name, version, licence }) => `======== ${name} ${version} ========\n\n${licence}\n`)
    .join("\n");
