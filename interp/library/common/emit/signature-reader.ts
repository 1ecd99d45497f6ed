// Decodes the signatures that DynamicILInfo is given. They belong to no module, so a class goes by its handle, as
// SignatureWriter writes it.
import { ByteReader, CallingConvention, ElementType } from "../../../../metadata/index.ts";
import type { Local } from "../../../types/definitions.ts";
import type { TypeSystem } from "../../../types/type-system.ts";
import type { Type } from "../../../types/type.ts";
import { fromHandle } from "../mirrors.ts";
import { arrayType } from "../reflection/values/type-names.ts";
import type { CallSite } from "./signature-helper.ts";
import { SignatureHeader } from "./signature-writer.ts";

export class SignatureReader extends ByteReader {
  constructor(
    private readonly types: TypeSystem,
    blob: Uint8Array,
  ) {
    super(blob);
  }

  locals(): Local[] {
    if (this.u8() !== CallingConvention.Locals) this.fail("a signature of local variables", 0);
    return this.list(this.compressed(), () => ({ pinned: this.takes(ElementType.Pinned), type: this.type() }));
  }

  callSite(): CallSite {
    const header = this.u8();
    const count = this.compressed();
    const returnType = this.type();
    const params = this.list(count, () => this.type()).slice(header & SignatureHeader.ExplicitThis ? 1 : 0);
    const hasThis = (header & SignatureHeader.HasThis) !== 0;
    return { hasThis, callingConvention: header & 0xf, returnType, params, modifiers: params.map(() => []) };
  }

  private type(): Type {
    const { types } = this;
    const code = this.u8();
    switch (code) {
      case ElementType.Internal:
        return fromHandle(types.types, this.u32());
      case ElementType.SzArray:
        return arrayType(this.type(), 0);
      case ElementType.Array: {
        const array = arrayType(this.type(), this.compressed());
        // Its sizes and lower bounds are no part of its type.
        this.list(this.compressed(), () => this.compressed());
        this.list(this.compressed(), () => this.compressed());
        return array;
      }
      case ElementType.Ptr:
        return types.pointerTo(this.type());
      case ElementType.ByRef:
        return types.byrefTo(this.type());
      case ElementType.FnPtr:
        return types.functionPointer(this.callSite());
      default:
        return (
          (types.primitive(code) as Type | undefined) ?? this.fail("a type that needs no token", this.position - 1)
        );
    }
  }

  private takes(code: number): boolean {
    const isNext = this.peek() === code;
    if (isNext) this.skip(1);
    return isNext;
  }

  private list<Item>(count: number, read: () => Item): Item[] {
    return Array.from({ length: this.checkCount(count, "entries") }, read);
  }
}
