// The package as a user gets it: installed into an empty folder from its tarball, and from git. This needs npm's
// registry or cache, the .NET SDK, and for git also whatever the set-up of a fresh clone needs.
import { copyFileSync, cpSync, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { compile, root, run, runNode, withTemporaryFolder } from "../support/index.js";

const timeout = 900_000;
const largestTarball = 30e6;

/** What `npm test` sets would make the inner npm work on this checkout. Certificates may be needed for the registry. */
const env = {
  ...Object.fromEntries(Object.keys(process.env).flatMap((name) => (/^npm_|^INIT_CWD$/.test(name) ? [[name]] : []))),
  NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
  npm_config_registry: process.env.npm_config_registry,
  npm_config_prefer_offline: "true",
  npm_config_audit: "false",
  npm_config_fund: "false",
};

async function succeed(command, args, cwd) {
  const { status, stdout, stderr } = await run(command, args, { cwd, env, timeout });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Installs into a new project, and uses every part of the package there. Gives the package's files. */
async function installAndUse(folder, source) {
  const project = join(folder, "a project");
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await succeed("npm", ["install", source], project);
  const installed = join(project, "node_modules/cilvm");
  const files = readdirSync(installed, { recursive: true }).filter((path) => statSync(join(installed, path)).isFile());
  cpSync(join(root, "test/package/project"), project, { recursive: true });
  copyFileSync(await compile("test/package/project/program.cs"), join(project, "program.exe"));

  const options = { cwd: project, env: { XDG_CACHE_HOME: join(folder, "cache") }, timeout };
  const command = (name, ...args) => run(join(project, "node_modules/.bin", name), args, options);
  const stdout = `30\n${installed}/lib/mono/4.5/mscorlib.dll\n`;
  expect(await command("cilvm", "program.exe", "a", "b")).toEqual({ stdout, stderr: "", status: 2 });
  expect(await command("cilvm", "--profile=squares.ts", "--profile=log:calls", "program.exe")).toEqual({
    stdout: `${stdout}4 squares\n`,
    stderr: "",
    status: 0,
  });
  expect((await command("cilvm-report", "output.mlpd")).stdout).toContain("Program:Main");
  expect((await command("cilvm-dis", "program.exe")).stdout).toContain("Square");

  // With no types for Node, and with the package's declarations checked too.
  const strict = ["--strict", "--module", "nodenext", "--target", "es2022", "--skipDefaultLibCheck", "--outDir", "out"];
  const tsc = join(root, "node_modules/typescript/bin/tsc");
  await succeed(process.execPath, [tsc, ...strict, "embedder.ts", "squares.ts"], project);
  expect(await runNode(["out/embedder.js"], options)).toEqual({
    stdout: "144\ntrue function 3\n",
    stderr: "",
    status: 0,
  });
  return files;
}

/** After `installAndUse`. The SDK builds the program, and then nothing but Node is on the path. */
async function runModernProgram(folder) {
  const project = join(folder, "a project");
  await succeed("dotnet", ["build", "modern.csproj", "--disable-build-servers", "-o", "modern"], project);
  const path = join(folder, "path");
  mkdirSync(path);
  symlinkSync(process.execPath, join(path, "node"));
  const options = { cwd: project, env: { PATH: path, XDG_CACHE_HOME: join(folder, "cache") }, timeout };
  const core = join(project, "node_modules/cilvm/lib/net/10.0/System.Private.CoreLib.dll");
  const args = ["--profile=squares.ts", "modern/modern.dll"];
  expect(await run(join(project, "node_modules/.bin/cilvm"), args, options)).toEqual({
    stdout: `{"Squares":[1,4,9]}\n${core}\n3 squares\n`,
    stderr: "",
    status: 0,
  });
}

const netFiles = [
  "net/LICENSE.TXT",
  "net/THIRD-PARTY-NOTICES.TXT",
  "net/10.0/System.Private.CoreLib.dll",
  "roslyn/LICENSE.TXT",
  "roslyn/csc.dll",
  "roslyn/ref/System.Runtime.dll",
  "roslyn/generators/System.Text.Json.SourceGeneration.dll",
];

function expectContents(files) {
  const library = ["LICENSE", "index.json", "mono/4.5/mcs.exe", "mono/4.5/Facades/netstandard.dll"];
  expect(files).toEqual(
    expect.arrayContaining(["LICENSE", "dist/NOTICES.txt", "dist/browser/index.js", ...library.map((f) => `lib/${f}`)]),
  );
  expect(files.filter((path) => !/^(dist|lib)\/|^(LICENSE|README.md|package.json)$/.test(path))).toEqual([]);
  expect(files.filter((path) => path.startsWith("dist/types/interp/")).sort()).toEqual([
    "dist/types/interp/host-compression.d.ts",
    "dist/types/interp/host-cryptography.d.ts",
    "dist/types/interp/host.d.ts",
    "dist/types/interp/options.d.ts",
  ]);
  expect(files.filter((path) => /\.(cache|new)$/.test(path))).toEqual([]);
}

test("from the tarball", { timeout }, () =>
  withTemporaryFolder(async (folder) => {
    await succeed("npm", ["pack", "--pack-destination", folder], root);
    const tarball = join(folder, readdirSync(folder)[0]);
    expect(statSync(tarball).size).toBeLessThan(largestTarball);
    const files = await installAndUse(folder, tarball);
    expectContents(files);
    expect(files).toEqual(expect.arrayContaining(netFiles.map((file) => `lib/${file}`)));
    await runModernProgram(folder);
  }),
);

test("from a local git URL", { timeout }, () =>
  withTemporaryFolder(async (folder) => {
    // A repository of the files as they are now, committed or not.
    const repository = join(folder, "cilvm.git");
    const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
    const git = (...args) => succeed("git", [`--git-dir=${repository}`, `--work-tree=${root}`, ...args], root);
    await succeed("git", ["init", "--bare", repository], folder);
    await git("add", "--all");
    await git(...identity, "commit", "--message=The working tree");
    expectContents(await installAndUse(folder, `git+${pathToFileURL(repository)}`));
  }),
);
