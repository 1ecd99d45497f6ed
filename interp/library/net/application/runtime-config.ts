// app.runtimeconfig.json: the frameworks that a program needs, and its switches.
import type { Setting } from "./settings-file.ts";

const baseFramework = "Microsoft.NETCore.App";

/** Throws unless the program needs the base framework alone. A self-contained one lists `includedFrameworks`. */
export function checkFrameworks(config: Setting, program: string): void {
  const options = config.member("runtimeOptions");
  const lists = ["frameworks", "includedFrameworks"].flatMap((list) => options.member(list).items);
  for (const framework of [options.member("framework"), ...lists]) {
    const name = framework.member("name").text;
    if (name === undefined || name === baseFramework) continue;
    const title = name.startsWith("Microsoft.AspNetCore.")
      ? `ASP.NET Core (${name})`
      : name.startsWith("Microsoft.WindowsDesktop.")
        ? `the Windows desktop framework (${name})`
        : `the framework ${name}`;
    throw new Error(`'${program}' needs ${title}. cilvm has only ${baseFramework}.`);
  }
}

/** As under dotnet, a value that is not a string reaches the program as its JSON. */
export function configProperties(config: Setting): Map<string, string> {
  const { members } = config.member("runtimeOptions").member("configProperties");
  return new Map(members.map(([name, { value }]) => [name, typeof value === "string" ? value : JSON.stringify(value)]));
}
