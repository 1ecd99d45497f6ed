// Fills lib/net with .NET 10's class library, and lib/roslyn with its C# compiler.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cache, lib, root } from "../paths.js";
import * as contents from "./net-contents.js";
import { hasSdk, restore } from "./nuget.js";
import { SetupError } from "./toolchain.js";

const parts = ["roslyn", "net"];
const stampFile = "net/.stamp";
const stamp = createHash("sha256")
  .update(readFileSync(join(root, "scripts/setup/net-contents.js")))
  .update(readFileSync(join(root, "scripts/setup/il-only.ts")))
  .digest("hex");

export function hasNetLibrary() {
  const path = join(lib, stampFile);
  return parts.every((part) => existsSync(join(lib, part))) && existsSync(path) && readFileSync(path, "utf8") === stamp;
}

const assembliesIn = (folder) => readdirSync(folder).filter((name) => name.endsWith(".dll"));

/** Which files go where: rows of a folder under lib/, the folder that they come from, and their names. */
function layoutOf({ version, sdk, packs, folderOf }) {
  const browser = folderOf(contents.browserPackage);
  const browserLibrary = join(browser, "runtimes/browser-wasm/lib/net10.0");
  const unixLibrary = join(folderOf(contents.unixPackage), "runtimes/linux-x64/lib/net10.0");
  const unixFiles = Object.keys(contents.unixAssemblies).map((name) => `${name}.dll`);
  const bundled = join(packs, contents.referencePackage, version);
  const references = existsSync(bundled) ? bundled : folderOf(contents.referencePackage);
  return [
    ["net", browser, contents.licenceFiles],
    ["net/10.0", join(browser, "runtimes/browser-wasm/native"), ["System.Private.CoreLib.dll"]],
    ["net/10.0", browserLibrary, assembliesIn(browserLibrary).filter((name) => !unixFiles.includes(name))],
    ["net/10.0", unixLibrary, unixFiles],
    // Roslyn is under the same licence, from the same holder.
    ["roslyn", browser, ["LICENSE.TXT"]],
    ["roslyn", join(sdk, "Roslyn/bincore"), contents.compilerFiles],
    ["roslyn/ref", join(references, "ref/net10.0"), assembliesIn(join(references, "ref/net10.0"))],
    ["roslyn/generators", join(references, "analyzers/dotnet/cs"), contents.generatorFiles],
  ];
}

async function assemble(restored, folder) {
  const { tsImport } = await import("tsx/esm/api");
  const { withoutNativeCode } = await tsImport("./il-only.ts", import.meta.url);
  for (const [target, source, names] of layoutOf(restored)) {
    mkdirSync(join(folder, target), { recursive: true });
    for (const name of names) {
      const bytes = readFileSync(join(source, name));
      writeFileSync(join(folder, target, name), name.endsWith(".dll") ? withoutNativeCode(bytes, name) : bytes);
    }
  }
  const notices = readdirSync(restored.dotnetRoot).find((name) => /^third-?party-?notices\.txt$/i.test(name));
  if (notices) {
    writeFileSync(join(folder, "roslyn/THIRD-PARTY-NOTICES.TXT"), readFileSync(join(restored.dotnetRoot, notices)));
  }
  const versions = `.NET ${restored.version}, SDK ${basename(restored.sdk)}\n`;
  writeFileSync(join(folder, "net/VERSION"), versions);
  writeFileSync(join(folder, stampFile), stamp);
}

/** Throws a `SetupError` of one line if the library cannot be had, and then leaves lib/ as it was. */
export async function installNetLibrary() {
  if (!hasSdk()) throw new SetupError("the .NET 10 SDK is not on PATH, so .NET's class library cannot be fetched");
  console.error("setup: fetching .NET 10's class library and C# compiler");
  const work = join(cache, "net");
  rmSync(work, { recursive: true, force: true });
  try {
    await assemble(restore(work, [contents.browserPackage, contents.unixPackage]), join(work, "lib"));
    // The part with the stamp comes last.
    for (const part of parts) {
      rmSync(join(lib, part), { recursive: true, force: true });
      renameSync(join(work, "lib", part), join(lib, part));
    }
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
    throw new SetupError(`the .NET SDK and its packages lack ${error.path}`);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
