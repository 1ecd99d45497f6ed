// Builds compat/ into the class library's folder, with Mono's compiler.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache, lib, root, toolchain } from "../paths.js";
import { SetupError } from "./toolchain.js";

const fileName = "Cilvm.Compat.dll";
const compatibilityAssembly = join(lib, "mono/4.5", fileName);
const work = join(cache, "compat");
const stampPath = join(work, "stamp");

const sources = (folder) =>
  readdirSync(join(root, "compat", folder))
    .filter((name) => name.endsWith(".cs"))
    .sort()
    .map((name) => join(root, "compat", folder, name));

function stamp() {
  const hash = createHash("sha256");
  for (const path of ["reference", "types", "members"].flatMap(sources)) hash.update(readFileSync(path));
  return hash.digest("hex");
}

export const hasCompatibilityAssembly = () =>
  existsSync(compatibilityAssembly) && existsSync(stampPath) && readFileSync(stampPath, "utf8") === stamp();

function compile(output, args) {
  const options = ["-target:library", "-unsafe", "-optimize", "-langversion:7.2", `-out:${output}`];
  const { status, stdout, stderr, error } = spawnSync(join(toolchain, "bin/mcs"), [...options, ...args]);
  if (status !== 0) throw new SetupError(`mcs could not compile compat/:\n${error?.message ?? stdout + stderr}`);
}

export function buildCompatibilityAssembly() {
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work, { recursive: true });
  const reference = join(work, "System.Runtime.CompilerServices.Unsafe.dll");
  compile(reference, sources("reference"));
  compile(join(work, fileName), [`-r:${reference}`, ...sources("types"), ...sources("members")]);
  renameSync(join(work, fileName), compatibilityAssembly);
  writeFileSync(stampPath, stamp());
}
