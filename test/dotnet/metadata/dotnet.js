import { spawn } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { run } from "../../support/index.js";

export async function dotnet(args, options) {
  const { stdout, stderr, status } = await run("dotnet", args, { timeout: 280_000, ...options });
  if (status !== 0) throw new Error(`dotnet ${args[0]} failed (${status}):\n${stdout}${stderr}`);
  return stdout;
}

async function newest(option, pattern) {
  const [, version, folder] = [...(await dotnet([option])).matchAll(pattern)].at(-1);
  return { version, folder: join(folder, version) };
}

export const sdk = await newest("--list-sdks", /^(\S+) \[(.*)\]/gm);
export const framework = await newest("--list-runtimes", /^Microsoft\.NETCore\.App (\S+) \[(.*)\]/gm);
export const target = `net${/^\d+\.\d+/.exec(framework.version)[0]}`;
const packs = join(dirname(dirname(sdk.folder)), "packs/Microsoft.NETCore.App.Ref");
const pack = readdirSync(packs).findLast((version) => `net${version}`.startsWith(target));
export const referenceFolder = join(packs, pack, "ref", target);

/** Runs Roslyn directly, which takes a fraction of the time of a project's build. */
export async function csc(source, output, ...options) {
  const references = readdirSync(referenceFolder).filter((name) => name.endsWith(".dll"));
  mkdirSync(dirname(output), { recursive: true });
  const args = ["-nologo", "-unsafe", "-nullable:annotations", `-out:${output}`, ...options, source];
  await dotnet([
    join(sdk.folder, "Roslyn/bincore/csc.dll"),
    ...references.map((name) => `-r:${join(referenceFolder, name)}`),
    ...args,
  ]);
  return output;
}

/** A library's IL-only build, and the same compiled to ReadyToRun. The SDK takes its compiler for that from NuGet. */
export async function publishReadyToRun(source, cwd) {
  mkdirSync(cwd);
  copyFileSync(source, join(cwd, "source.cs"));
  const properties = {
    TargetFramework: target,
    AllowUnsafeBlocks: true,
    Nullable: "annotations",
    PublishReadyToRun: true,
    NuGetAudit: false,
  };
  const xml = Object.entries(properties).map(([name, value]) => `<${name}>${value}</${name}>`);
  writeFileSync(
    join(cwd, "library.csproj"),
    `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${xml.join("")}</PropertyGroup></Project>`,
  );
  const options = ["--use-current-runtime", "--no-self-contained", "--disable-build-servers", "-p:OutDir=il/"];
  await dotnet(["publish", ...options, "-o", "native"], { cwd });
  return ["il", "native"].map((folder) => join(cwd, folder, "library.dll"));
}

export async function buildLister(source, folder) {
  const runtimeOptions = { tfm: target, framework: { name: "Microsoft.NETCore.App", version: framework.version } };
  writeFileSync(join(folder, "list.runtimeconfig.json"), JSON.stringify({ runtimeOptions }));
  return csc(source, join(folder, "list.dll"), "-optimize");
}

/** Yields `[file, listing]` for each file, from one process. */
export async function* listings(lister, files, ...args) {
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1" };
  const child = spawn("dotnet", [lister, ...args], { env, stdio: ["pipe", "pipe", "inherit"] });
  const chunks = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
  try {
    for (const file of files) {
      child.stdin.write(`${file}\n`);
      const parts = [];
      while (!parts.slice(-2).join("").endsWith("\nend\n")) {
        const { value, done } = await chunks.next();
        if (done) throw new Error(`System.Reflection.Metadata could not list ${file}`);
        parts.push(value);
      }
      yield [file, parts.join("").slice(0, -"end\n".length)];
    }
  } finally {
    child.kill();
  }
}
