import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { shippedAssemblies } from "./contents.js";

const licenceNotice = `The assemblies in this folder are Mono's class library and C# compiler, under the MIT licence:
https://github.com/mono/mono/blob/main/LICENSE
`;

/** Copies what the product ships from a Mono tree (usr/, etc/) to `folder`, as real files. */
export function copyClassLibrary(tree, folder) {
  function copy(from, to) {
    mkdirSync(dirname(join(folder, to)), { recursive: true });
    copyFileSync(join(tree, from), join(folder, to));
  }

  for (const part of ["mono", "etc"]) rmSync(join(folder, part), { recursive: true, force: true });
  const facades = readdirSync(join(tree, "usr/lib/mono/4.5/Facades")).filter((name) => name.endsWith(".dll"));
  const files = [...shippedAssemblies.map((name) => `${name}.dll`), "mcs.exe", ...facades.map((f) => `Facades/${f}`)];
  for (const file of files) {
    if (existsSync(join(tree, "usr/lib/mono/4.5", file))) copy(`usr/lib/mono/4.5/${file}`, `mono/4.5/${file}`);
  }
  copy("etc/mono/4.5/machine.config", "etc/mono/4.5/machine.config");

  const licence = "usr/share/doc/libmono-corlib4.5-dll/copyright";
  if (existsSync(join(tree, licence))) copy(licence, "LICENSE");
  else writeFileSync(join(folder, "LICENSE"), licenceNotice);
}
