import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BadImageError, openModule } from "cilvm/metadata";
import { compile, runMono, toolchainFile } from "../../support/index.js";

export const classLibrary = (name) => toolchainFile(`usr/lib/mono/4.5/${name}`);

export const cecilLibrary = toolchainFile("usr/lib/mono/gac/Mono.Cecil/0.11.0.0__0738eb9f132ed756/Mono.Cecil.dll");

export const featuresSource = "test/metadata/samples/features.cs";
export const compileFeatures = (...options) => compile(featuresSource, { options: ["-unsafe", "-debug", ...options] });
export const compileOddities = () => compile("test/metadata/samples/oddities.il");

export const openFile = (file, resolver) => openModule(readFileSync(file), { file, resolver });

export function readIfPresent(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Every .dll and .exe under `folder`, without following links. */
export function assembliesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return assembliesUnder(path);
    return entry.isFile() && /\.(dll|exe)$/.test(path) ? [path] : [];
  });
}

/** The `BadImageError` that `action` must throw. */
export function badImage(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof BadImageError) return error;
    throw error;
  }
  throw new Error("expected a BadImageError");
}

/** Runs cecil.cs, and gives what it printed. */
export async function runCecil(...args) {
  const tool = await compile("test/metadata/support/cecil.cs", {
    references: [cecilLibrary, classLibrary("Mono.CompilerServices.SymbolWriter.dll")],
  });
  const { stdout, stderr, status } = await runMono([tool, ...args], { timeout: 170_000 });
  if (status !== 0) throw new Error(`Cecil failed (${status}): ${stderr}`);
  return stdout;
}
