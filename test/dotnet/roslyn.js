// Compiles small programs as the SDK would, through one compiler server, and remembers what dotnet prints for each.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cachePath, publish, publishText, stagingFolder } from "../support/cache.js";
import { lib, run } from "../support/index.js";
import { dotnet, framework, referenceFolder, sdk, target } from "./metadata/dotnet.js";

const compiler = (name) => join(sdk.folder, "Roslyn/bincore", name);
const server = `cilvm-${process.pid}`;
const implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];

export const configurations = {
  Debug: ["-optimize-", "-define:DEBUG;TRACE"],
  Release: ["-optimize+", "-define:TRACE"],
};

export const references = {
  current: readdirSync(referenceFolder)
    .filter((name) => name.endsWith(".dll"))
    .map((name) => join(referenceFolder, name)),
  framework: ["mscorlib", "System", "System.Core"].map((name) => join(lib, `mono/4.5/${name}.dll`)),
  standard: [join(sdk.folder, "ref/netstandard.dll")],
};

export const runtimeConfig = JSON.stringify({
  runtimeOptions: { tfm: target, framework: { name: "Microsoft.NETCore.App", version: framework.version } },
});

const generators = ["System.Text.Json.SourceGeneration", "System.Text.RegularExpressions.Generator"].map((name) =>
  join(referenceFolder, `../../analyzers/dotnet/cs/${name}.dll`),
);

/** Gives the assembly's path. `platform` is "current", "framework" or "standard". */
export async function build(source, configuration, platform = "current") {
  const name = basename(source, ".cs");
  const folder = cachePath("roslyn", [sdk.version, name, configuration, platform, readFileSync(source)]);
  if (!existsSync(folder)) {
    const staging = stagingFolder();
    const usings = join(staging, "usings.cs");
    writeFileSync(usings, implicitUsings.map((suffix) => `global using System${suffix};\n`).join(""));
    await dotnet([
      compiler("csc.dll"),
      ...[`-shared:${server}`, "-keepalive:60", "-nologo", "-noconfig", "-unsafe", "-nullable", "-debug:portable"],
      ...configurations[configuration],
      ...references[platform].map((path) => `-r:${path}`),
      ...(platform === "current" ? generators.map((path) => `-analyzer:${path}`) : []),
      ...[`-out:${join(staging, `${name}.dll`)}`, source, usings],
    ]);
    writeFileSync(join(staging, `${name}.runtimeconfig.json`), runtimeConfig);
    publish(staging, folder);
  }
  return join(folder, `${name}.dll`);
}

export const stopServer = () => run("dotnet", [compiler("VBCSCompiler.dll"), `-pipename:${server}`, "-shutdown"]);

export async function dotnetResult(assembly) {
  const path = cachePath("dotnet-results", [framework.version, readFileSync(assembly)]);
  if (existsSync(path)) return JSON.parse(readFileSync(path, "utf8"));
  const result = await run("dotnet", [assembly], { env: { DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" } });
  if (result.stderr !== "" || result.stdout === "" || typeof result.status !== "number") {
    throw new Error(`${assembly} fails under dotnet (${result.status}):\n${result.stderr}`);
  }
  publishText(JSON.stringify(result), path);
  return result;
}
