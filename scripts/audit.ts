// Finds the methods of a class library that only the runtime can give a meaning, and asks the runtime for each.
import type { Refusal } from "../interp/library/common/refusals.ts";
import { defaultOptions, type RuntimeOptions } from "../interp/options.ts";
import { Runtime } from "../interp/runtime/runtime.ts";
import { attributesOf } from "../interp/types/annotations.ts";
import type { Method } from "../interp/types/method.ts";
import { MethodAttributes, MethodImplAttributes } from "../metadata/index.ts";
import { nodeHost } from "../src/host/node.ts";

export interface Audit {
  supplied: number;
  readonly refused: string[];
  readonly missing: string[];
}

export function startRuntime(library: RuntimeOptions["library"], folder: string): Runtime {
  const rt = new Runtime({ ...nodeHost(), classLibraries: [folder] }, { ...defaultOptions, library });
  if (!rt.library.start()) throw new Error(`${folder} has no ${rt.library.coreFile}.`);
  return rt;
}

export function shippedNames({ host, loader }: Runtime): string[] {
  const files = host.files.list(loader.classLibrary).map(({ name }) => name);
  return files
    .filter((name) => name.endsWith(".dll"))
    .map((name) => name.slice(0, -".dll".length))
    .sort();
}

/** The longest body that does nothing but pass its arguments to itself. */
const longestSelfCall = 8;

const isMarked = ({ module, def }: Method): boolean =>
  attributesOf(module, def).some((attribute) => attribute.method().owner.name === "IntrinsicAttribute");

/** Whether its body only stands in for an intrinsic: it calls itself, or is marked as one and only throws. */
function isPlaceholder(method: Method): boolean {
  const code = method.def.code();
  if (!code || code.instructions.length > longestSelfCall) return false;
  const { instructions, scope } = code;
  if (instructions.some(({ opcode }) => opcode.flow === "conditional")) return false;
  if (!instructions.some(({ opcode }) => opcode.name === "ret"))
    return !method.isVirtual && method.isStatic && isMarked(method);
  const calls = instructions.filter(({ opcode }) => opcode.name === "call" || opcode.name === "callvirt");
  return calls.length === 1 && !method.isVirtual && scope.resolveMethod(calls[0].operand as number, method) === method;
}

function needsRuntime(rt: Runtime, method: Method): boolean {
  const { flags, implFlags } = method.def;
  if (implFlags & MethodImplAttributes.InternalCall) return true;
  // Mono's assemblies call into many native libraries, and each such call fails with its library's name.
  if (rt.options.library === "mono") return false;
  return (
    (flags & MethodAttributes.PinvokeImpl) !== 0 ||
    (method.module.assembly === rt.types.corlib && isPlaceholder(method))
  );
}

function describe(method: Method): string {
  const nativeImport = method.def.nativeImport();
  const name = nativeImport ? `${nativeImport.library}: ${nativeImport.entryPoint}` : `${method}`;
  return `${name}(${method.signature.params.map((type) => type.name).join(", ")})`;
}

export function auditAssembly(rt: Runtime, name: string): Audit {
  const assembly = rt.loader.open(`${rt.loader.classLibrary}/${name}.dll`);
  if (!assembly) throw new Error(`${rt.loader.classLibrary} has no ${name}.dll.`);
  const audit: Audit = { supplied: 0, refused: [], missing: [] };
  for (const method of assembly.mainModule.types().flatMap((type) => type.methods)) {
    if (!needsRuntime(rt, method)) continue;
    const native: Partial<Refusal> | undefined = rt.natives.find(method);
    const isBuiltIn = rt.library.intrinsicFor(method) || (method.owner === rt.types.string && method.name === ".ctor");
    if (isBuiltIn || (native && !native.feature)) audit.supplied++;
    else if (native) audit.refused.push(`${describe(method)}: no support for ${native.feature}`);
    else audit.missing.push(describe(method));
  }
  return audit;
}
