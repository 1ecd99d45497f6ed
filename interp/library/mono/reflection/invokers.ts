// For a method that reflection calls often, IL that unboxes its arguments and calls it without leaving managed code.
import { ElementType } from "../../../../metadata/index.ts";
import { type Assembler, CodeLabel } from "../../../types/assembler.ts";
import type { Signature } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";

/** The binder passes a char for a ushort and the reverse, which `unbox.any` would refuse. */
function isPlain(type: Type): boolean {
  const { primitive } = (type.nullableOf ?? type).underlying;
  const isBoxable = type.kind === "class" && primitive !== ElementType.TypedByRef;
  return type.rank > 0 || (isBoxable && primitive !== ElementType.Char && primitive !== ElementType.U2);
}

/** `signature` is InternalInvoke's. Undefined for a method that needs more care. */
export function invokerFor(rt: LibraryParts, method: Method, signature: Signature): Method | undefined {
  const { owner } = method;
  const { params, returnType } = method.signature;
  const isOrdinary = owner.def && !owner.nullableOf && !method.isVararg && [returnType, ...params].every(isPlain);
  const cannotConstruct = method.name === ".ctor" && (owner.isAbstract || rt.factories.of(method));
  if (!isOrdinary || cannotConstruct) return undefined;
  return rt.wrappers.make("invoke", method, signature, (il) => write(il, method));
}

function write(il: Assembler, method: Method): Assembler {
  const { owner } = method;
  const { params, returnType, hasThis } = method.signature;
  const element = (index: number): Assembler => il.add("ldarg", 2).add("ldc.i4", index).add("ldelem.ref");
  il.add("ldarg", 3).add("ldnull").add("stind.ref");
  const locals = params.map((type, index) => {
    const local = il.addLocal(type);
    // Null leaves the default.
    const next = new CodeLabel();
    element(index).branch("brfalse", next);
    element(index).add("unbox.any", type).add("stloc", local).bind(next);
    return local;
  });
  const loadLocals = (): Assembler => locals.reduce((code, local) => code.add("ldloc", local), il);
  if (method.name === ".ctor") {
    const hasTarget = new CodeLabel();
    il.add("ldarg", 1).branch("brtrue", hasTarget);
    loadLocals()
      .add("newobj", method)
      .add(owner.isValueType ? "box" : "nop", owner)
      .add("ret")
      .bind(hasTarget);
  }
  if (hasThis) il.add("ldarg", 1).add(owner.isValueType ? "unbox" : "castclass", owner);
  loadLocals().add(method.isVirtual && !owner.isValueType ? "callvirt" : "call", method);
  if (returnType.storage === "void") il.add("ldnull");
  else if (returnType.isValueType) il.add("box", returnType);
  return il.add("ret");
}
