// What a SignatureHelper holds.
import { CallingConvention } from "../../../../metadata/index.ts";
import type { CustomModifier, Signature } from "../../../types/definitions.ts";
import type { Builder } from "./builder.ts";
import type { BuiltModule } from "./built-assembly.ts";
import { modifiersIn } from "./described.ts";
import { Conventions, typeIn, typesIn } from "./members.ts";
import { SignatureWriter } from "./signature-writer.ts";

/** The operand of a `calli`. */
export interface CallSite extends Signature {
  /** For each parameter. */
  readonly modifiers: readonly (readonly CustomModifier[])[];
}

const modifiersOf = (helper: Builder): CustomModifier[][] =>
  helper.children("arguments").map((_, i) => modifiersIn(helper.element("modreqs", i), helper.element("modopts", i)));

export function callSiteOf(helper: Builder): CallSite {
  const conventions = helper.word("callConv");
  const unmanaged = helper.word("unmanagedCallConv");
  const managed = conventions & Conventions.VarArgs ? CallingConvention.VarArg : CallingConvention.Default;
  const first = conventions & Conventions.ExplicitThis ? 1 : 0;
  return {
    hasThis: (conventions & Conventions.HasThis) !== 0,
    // System.Runtime.InteropServices.CallingConvention counts from Winapi, and then follows metadata's order.
    callingConvention: unmanaged === 0 ? managed : unmanaged - 1 || CallingConvention.StdCall,
    returnType: typeIn(helper, "returnType"),
    params: typesIn(helper, "arguments").slice(first),
    modifiers: modifiersOf(helper).slice(first),
  };
}

export function encodeHelper(helper: Builder, kind: "Locals" | "Field" | "Method"): Uint8Array {
  const object = helper.word("module");
  const module = object ? (helper.rt.library.mirrors.moduleFrom(object) as BuiltModule) : undefined;
  const writer = new SignatureWriter(module && ((type) => module.tokenFor(type, false)));
  if (kind === "Method") {
    const site = callSiteOf(helper);
    return writer.method(site, { modifiers: (position) => site.modifiers[position - 1] }).bytes;
  }
  writer.u8(CallingConvention[kind]);
  const types = typesIn(helper, "arguments");
  if (kind === "Locals") writer.compressed(types.length);
  modifiersOf(helper).forEach((modifiers, i) => writer.modified(types[i], modifiers));
  return writer.bytes;
}
