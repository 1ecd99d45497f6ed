// Roslyn, with the settings that `dotnet run app.cs` gives a release build.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { packageFile } from "../system/files.ts";
import type { Compiler } from "./compiler.ts";

const versions = [5, 6, 7, 8, 9, 10].map((version) => `NET${version}_0_OR_GREATER`);
const symbols = ["TRACE", "RELEASE", "NET", "NET10_0", "NETCOREAPP", "NETCOREAPP3_1_OR_GREATER", ...versions];

const options = [
  ...["-nologo", "-noconfig", "-nostdlib", "-optimize+", "-debug:portable", "-deterministic", "-unsafe", "-nullable"],
  ...["-langversion:latest", "-features:FileBasedProgram", "-nowarn:1701,1702", `-define:${symbols.join(";")}`],
  // The compiler's threads would share one core.
  "-parallel-",
];

const namespaces = ["", ".Collections.Generic", ".IO", ".Linq", ".Net.Http", ".Threading", ".Threading.Tasks"];

const settings = `${namespaces.map((suffix) => `global using System${suffix};\n`).join("")}
[assembly: System.Runtime.Versioning.TargetFramework(".NETCoreApp,Version=v10.0", FrameworkDisplayName = ".NET 10.0")]
`;

/** Loading a generator takes seconds, so each runs only for a source that names its attribute. */
const generators = {
  GeneratedRegex: ["System.Text.RegularExpressions.Generator"],
  JsonSerializable: ["System.Text.Json.SourceGeneration"],
  LibraryImport: ["Microsoft.Interop.LibraryImportGenerator", "Microsoft.Interop.SourceGeneration"],
};

export function findRoslyn(source: string): Compiler | undefined {
  const home = packageFile("lib/roslyn");
  const path = join(home, "csc.dll");
  if (!existsSync(path)) return undefined;
  const references = readdirSync(join(home, "ref")).filter((name) => name.endsWith(".dll"));
  const analysers = Object.entries(generators).flatMap(([attribute, names]) =>
    source.includes(attribute) ? names : [],
  );
  const flags = [
    ...options,
    ...analysers.map((name) => `-analyzer:${join(home, "generators", `${name}.dll`)}`),
    `-lib:"${join(home, "ref")}"`,
    ...references.sort().map((name) => `-r:${name}`),
  ];
  return { path, library: "net", extension: ".dll", flags, additions: { "settings.g.cs": settings } };
}

/** The first `#:` directive, which only the SDK's build can obey. */
export function findDirective(source: string): string | undefined {
  const opening = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/)*/.exec(source)![0];
  return /^#:.*/.exec(source.slice(opening.length))?.[0];
}
