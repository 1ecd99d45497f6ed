// A reference must spell a member's signature as its definition does. The runtime's types have lost the modifiers and
// array bounds inside an image's signatures, so those are copied part by part, with new tokens.
import { CallingConvention, ElementType, type MethodSig, type TypeSig } from "../../../../../metadata/index.ts";
import { ImageFieldDefinition, ImageMethodDefinition } from "../../../../loading/image-definitions.ts";
import { type Module, noContext } from "../../../../types/definitions.ts";
import type { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import type { Type } from "../../../../types/type.ts";
import { SignatureHeader, SignatureWriter } from "../../../common/emit/signature-writer.ts";

const prefixes = {
  szarray: ElementType.SzArray,
  ptr: ElementType.Ptr,
  byref: ElementType.ByRef,
  pinned: ElementType.Pinned,
  var: ElementType.Var,
  mvar: ElementType.MVar,
} as const;

export class MemberSignatureWriter extends SignatureWriter {
  ofField(field: Field): this {
    const { def, owner } = field;
    if (def instanceof ImageFieldDefinition) return this.u8(CallingConvention.Field).copy(def.sig, owner.module);
    return this.field(def.type(), field.modifiers);
  }

  ofMethod(method: Method, varargs: readonly Type[] = []): this {
    const { def } = method;
    if (def instanceof ImageMethodDefinition) return this.copyMethod(def.sig, method.module, varargs);
    const genericArity = method.methodArgs.length;
    return this.method(def.signature(), { genericArity, modifiers: (at) => method.modifiersAt(at), varargs });
  }

  private copyMethod(sig: MethodSig, from: Module, varargs: readonly Type[]): this {
    const self = (sig.hasThis ? SignatureHeader.HasThis : 0) | (sig.explicitThis ? SignatureHeader.ExplicitThis : 0);
    this.header(sig.callingConvention | self, sig.genericArity, sig.params.length + varargs.length);
    this.copy(sig.returnType, from);
    sig.params.forEach((param, i) => (i === sig.sentinel ? this.u8(ElementType.Sentinel) : this).copy(param, from));
    return this.varargs(varargs);
  }

  private copy(sig: TypeSig, from: Module): this {
    switch (sig.kind) {
      case "primitive":
        return this.u8(sig.element);
      case "named":
        return this.u8(sig.valueType ? ElementType.ValueType : ElementType.Class).token(
          from.resolveType(sig.token, noContext),
        );
      case "generic":
        this.u8(ElementType.GenericInst).copy({ ...sig, kind: "named" }, from);
        this.compressed(sig.args.length);
        for (const arg of sig.args) this.copy(arg, from);
        return this;
      case "var":
      case "mvar":
        return this.u8(prefixes[sig.kind]).compressed(sig.index);
      case "array":
        this.u8(ElementType.Array).copy(sig.element, from).compressed(sig.rank).compressed(sig.sizes.length);
        for (const size of sig.sizes) this.compressed(size);
        this.compressed(sig.lowerBounds.length);
        for (const bound of sig.lowerBounds) this.compressedSigned(bound);
        return this;
      case "fnptr":
        return this.u8(ElementType.FnPtr).copyMethod(sig.method, from, []);
      case "modified":
        this.modifier({ required: sig.required, type: from.resolveType(sig.modifier, noContext) });
        return this.copy(sig.element, from);
      default:
        return this.u8(prefixes[sig.kind]).copy(sig.element, from);
    }
  }
}
