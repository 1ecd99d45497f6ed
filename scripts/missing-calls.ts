// Prints the internal calls of mscorlib, System and System.Core that cilvm does not implement.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import type { Refusal } from "../interp/library/mono/system/unsupported.ts";
import { defaultOptions } from "../interp/options.ts";
import { Runtime } from "../interp/runtime/runtime.ts";
import type { Method } from "../interp/types/method.ts";
import { MethodImplAttributes } from "../metadata/index.ts";
import { nodeHost } from "../src/host/node.ts";

const usage = `Usage: npm run missing-calls -- [--all] [--library=FOLDER] [ASSEMBLY...]
  --all      also list the calls that throw an exception naming an unsupported feature
  --library  the folder of mscorlib.dll`;

const { values, positionals } = parseArgs({
  options: { all: { type: "boolean" }, library: { type: "string" }, help: { type: "boolean" } },
  allowPositionals: true,
});

function isInternalCall(method: Method): boolean {
  return (method.def.implFlags & MethodImplAttributes.InternalCall) !== 0;
}

function report(rt: Runtime, name: string): void {
  const assembly = rt.loader.open(`${rt.loader.classLibrary}/${name}.dll`);
  if (!assembly) throw new Error(`${rt.loader.classLibrary} has no ${name}.dll.`);
  const calls = assembly.mainModule.types().flatMap((type) => type.methods.filter(isInternalCall));
  const missing: string[] = [];
  const refused: string[] = [];
  for (const method of calls) {
    const text = `  ${method}(${method.signature.params.map((type) => type.name).join(", ")})`;
    const native: Partial<Refusal> | undefined = rt.natives.find(method);
    const isBuiltIn = rt.library.intrinsicFor(method) || (method.owner === rt.types.string && method.name === ".ctor");
    if (native?.feature) refused.push(`${text}: no support for ${native.feature}`);
    else if (!native && !isBuiltIn) missing.push(text);
  }
  const implemented = calls.length - missing.length - refused.length;
  console.log(
    `${name}: ${calls.length} internal calls, ${implemented} implemented, ${refused.length} refused, ${missing.length} missing`,
  );
  for (const line of [...missing, ...(values.all ? refused : [])]) console.log(line);
}

function main(): void {
  const library = values.library ?? fileURLToPath(new URL("../lib/mono/4.5", import.meta.url));
  const rt = new Runtime({ ...nodeHost(), classLibraries: [library] }, defaultOptions);
  if (!rt.library.start()) throw new Error(`${library} has no mscorlib.dll.`);
  for (const name of positionals.length > 0 ? positionals : ["mscorlib", "System", "System.Core"]) report(rt, name);
}

if (values.help) console.log(usage);
else main();
