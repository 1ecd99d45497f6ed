// Mono's compiler, for C# 7 and the .NET Framework.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Compiler } from "./compiler.ts";

const options = ["-optimize+", "-debug", "-unsafe", "-langversion:latest"];

/** What the package ships, beyond what mcs refers to by default. */
const libraries = [
  "System.Data",
  "System.IO.Compression",
  "System.IO.Compression.FileSystem",
  "System.Numerics",
  "System.Runtime.Serialization",
  "System.Xml.Linq",
];

/** `folders` are those that may hold the class library, best first. */
export function findMcs(folders: readonly string[]): Compiler | undefined {
  const home = folders.find((folder) => existsSync(join(folder, "mcs.exe")));
  if (home === undefined) return undefined;
  const references = libraries.map((name) => `${name}.dll`).filter((name) => existsSync(join(home, name)));
  const flags = [...options, ...references.map((name) => `-r:${name}`)];
  return { path: join(home, "mcs.exe"), library: "mono", extension: ".exe", flags, additions: {} };
}
