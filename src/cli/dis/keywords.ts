// Flags as ILAsm spells them, in the order in which disassemblers write them.
import {
  FieldAttributes as Field,
  GenericParamAttributes as Generic,
  MethodAttributes as Method,
  MethodImplAttributes as Impl,
  MethodSemanticsAttributes as Semantics,
  ParamAttributes as Param,
  PInvokeAttributes as PInvoke,
  PropertyAttributes as Property,
  TypeAttributes as Type,
} from "../../../metadata/package.ts";

/** Applies when `flags & mask` is `value`. Without a mask, `value` is a single bit. */
type Keyword = readonly [word: string, value: number, mask?: number];

const spell =
  (...keywords: Keyword[]) =>
  (flags: number): string =>
    keywords.flatMap(([word, value, mask = value]) => ((flags & mask) === value ? word : [])).join(" ");

/** The words for each value of a run of bits, from 0. */
const choice = (mask: number, ...words: string[]): Keyword[] =>
  words.flatMap((word, index): Keyword[] => (word ? [[word, index * (mask & -mask), mask]] : []));

const access = ["private", "famandassem", "assembly", "family", "famorassem", "public"];
const nestedAccess = ["public", "private", "family", "assembly", "famandassem", "famorassem"];

export const typeKeywords = spell(
  ["interface", Type.Interface],
  ...choice(Type.VisibilityMask, "private", "public", ...nestedAccess.map((word) => `nested ${word}`)),
  ...choice(Type.LayoutMask, "auto", "sequential", "explicit"),
  ...choice(Type.StringFormatMask, "ansi", "unicode", "autochar"),
  ["abstract", Type.Abstract],
  ["sealed", Type.Sealed],
  ["import", Type.Import],
  ["serializable", Type.Serializable],
  ["windowsruntime", Type.WindowsRuntime],
  ["specialname", Type.SpecialName],
  ["rtspecialname", Type.RTSpecialName],
  ["beforefieldinit", Type.BeforeFieldInit],
);

export const exportedTypeKeywords = spell(
  ["forwarder", Type.Forwarder],
  ...choice(Type.VisibilityMask, "", "public", ...nestedAccess.map((word) => `nested ${word}`)),
);

export const fieldKeywords = spell(
  ...choice(Field.FieldAccessMask, "privatescope", ...access),
  ["static", Field.Static],
  ["initonly", Field.InitOnly],
  ["literal", Field.Literal],
  ["notserialized", Field.NotSerialized],
  ["specialname", Field.SpecialName],
  ["rtspecialname", Field.RTSpecialName],
);

export const methodKeywords = spell(
  ...choice(Method.MemberAccessMask, "privatescope", ...access),
  ["hidebysig", Method.HideBySig],
  ["newslot", Method.NewSlot],
  ["specialname", Method.SpecialName],
  ["rtspecialname", Method.RTSpecialName],
  ["abstract", Method.Abstract],
  ["strict", Method.Strict],
  ["virtual", Method.Virtual],
  ["final", Method.Final],
  ["static", Method.Static],
  ["unmanagedexp", Method.UnmanagedExport],
  ["reqsecobj", Method.RequireSecObject],
);

export const implementationKeywords = spell(
  ...choice(Impl.CodeTypeMask, "cil", "native", "optil", "runtime"),
  ...choice(Impl.ManagedMask, "managed", "unmanaged"),
  ["forwardref", Impl.ForwardRef],
  ["preservesig", Impl.PreserveSig],
  ["internalcall", Impl.InternalCall],
  ["synchronized", Impl.Synchronized],
  ["noinlining", Impl.NoInlining],
  ["nooptimization", Impl.NoOptimization],
  ["aggressiveinlining", Impl.AggressiveInlining],
  ["aggressiveoptimization", Impl.AggressiveOptimization],
);

export const pinvokeKeywords = spell(
  ["nomangle", PInvoke.NoMangle],
  ...choice(PInvoke.CharSetMask, "", "ansi", "unicode", "autochar"),
  ["lasterr", PInvoke.SupportsLastError],
  ...choice(PInvoke.CallConvMask, "", "winapi", "cdecl", "stdcall", "thiscall", "fastcall"),
  ...choice(PInvoke.BestFitMask, "", "bestfit:on", "bestfit:off"),
  ...choice(PInvoke.ThrowOnUnmappableCharMask, "", "charmaperror:on", "charmaperror:off"),
);

export const paramKeywords = spell(["[in]", Param.In], ["[out]", Param.Out], ["[opt]", Param.Optional]);

/** Events use the same bits. */
export const propertyKeywords = spell(["specialname", Property.SpecialName], ["rtspecialname", Property.RTSpecialName]);

export const genericParamKeywords = spell(
  ...choice(Generic.VarianceMask, "", "+", "-"),
  ["class", Generic.ReferenceTypeConstraint],
  ["valuetype", Generic.NotNullableValueTypeConstraint],
  ["byreflike", Generic.AllowByRefLike],
  [".ctor", Generic.DefaultConstructorConstraint],
);

export const accessorKeyword = spell(
  [".get", Semantics.Getter],
  [".set", Semantics.Setter],
  [".addon", Semantics.AddOn],
  [".removeon", Semantics.RemoveOn],
  [".fire", Semantics.Fire],
  [".other", Semantics.Other],
);

const securityActions = `request demand assert deny permitonly linkcheck inheritcheck reqmin reqopt reqrefuse
  prejitgrant prejitdeny noncasdemand noncaslinkdemand noncasinheritance`.split(/\s+/);

export function securityKeyword(action: number): string {
  return securityActions[action - 1] ?? String(action);
}
