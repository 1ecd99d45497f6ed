import {
  CallingConvention,
  makeToken,
  MethodAttributes,
  type MethodBody,
  MethodImplAttributes,
  ParamAttributes,
  PInvokeAttributes,
  TableId,
} from "../../../../metadata/index.ts";
import type {
  AttributeDefinition,
  CustomModifier,
  MethodCode,
  MethodDefinition,
  NativeImport,
  Override,
  ParameterDefinition,
  Signature,
} from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import { type Builder, Built } from "./builder.ts";
import { type BuiltType, builtType } from "./built-type.ts";
import {
  attributesIn,
  constantIn,
  genericParametersIn,
  marshalIn,
  signatureModifiersIn,
  storedName,
} from "./described.ts";
import { EmittedCode } from "./emitted-code.ts";
import { Conventions, methodOf, typeIn, typesIn } from "./members.ts";

/** By System.Runtime.InteropServices.CharSet, whose first two values say nothing. */
const charSets = [0, 0, PInvokeAttributes.CharSetAnsi, PInvokeAttributes.CharSetUnicode, PInvokeAttributes.CharSetAuto];

/** The method of a MethodBuilder or ConstructorBuilder. */
export function builtMethod(builder: Builder): Method {
  let method = builder.rt.types.methods[builder.word("mhandle")];
  if (!method) {
    const owner = builtType(builder.child("type")!);
    method = owner.type.methodFor(new BuiltMethod(builder, owner));
    builder.setWord("mhandle", method.id);
  }
  return method;
}

export class BuiltMethod extends Built implements MethodDefinition {
  readonly origin = "dynamic";
  readonly token: number;
  readonly name: string;
  flags: number;
  implFlags: number;
  private position = 0;
  private emitted: EmittedCode | undefined;
  private knownParameters: Type[] | undefined;
  /** A ConstructorBuilder lacks many of a MethodBuilder's fields. */
  private readonly isConstructor: boolean;

  constructor(
    builder: Builder,
    private readonly owner: BuiltType,
  ) {
    super(builder);
    this.isConstructor = !builder.has("rtype");
    this.token = makeToken(TableId.MethodDef, builder.word("table_idx"));
    this.flags = builder.word("attrs");
    this.implFlags = builder.word("iattrs");
    this.name = !this.isConstructor ? storedName(builder) : this.flags & MethodAttributes.Static ? ".cctor" : ".ctor";
  }

  /** Takes in what may have changed since the builder was first seen. */
  complete(index: number): void {
    const builder = this.builder();
    this.position = index;
    this.flags = builder.word("attrs");
    this.implFlags = builder.word("iattrs");
    if (!this.isConstructor && builder.word("pi_dll")) this.flags |= MethodAttributes.PinvokeImpl;
    const isIL = (this.implFlags & MethodImplAttributes.CodeTypeMask) === MethodImplAttributes.IL;
    const hasGenerated = (builder.child("ilgen")?.word("code_len") ?? 0) > 0;
    const bytes = hasGenerated || this.isConstructor ? undefined : builder.bytes("code");
    if (isIL && (hasGenerated || bytes)) this.emitted = new EmittedCode(this.owner.module, builder, bytes);
  }

  get index(): number {
    this.owner.requireFinished();
    return this.position;
  }

  get method(): Method {
    return this.owner.type.methodFor(this);
  }

  genericParameters(): readonly Type[] {
    if (this.isConstructor) return [];
    return (this.knownParameters ??= genericParametersIn(this.builder(), this.method, this.owner.module));
  }

  /** As in metadata, a generic parameter counts by its position alone: proxies borrow those of the method they imitate. */
  signature(): Signature {
    const builder = this.builder();
    const { types } = builder.rt;
    const isVararg = (builder.word("call_conv") & 3) === Conventions.VarArgs;
    const signature = {
      hasThis: !(this.flags & MethodAttributes.Static),
      callingConvention: isVararg ? CallingConvention.VarArg : CallingConvention.Default,
      returnType: this.isConstructor ? types.void : typeIn(builder, "rtype"),
      params: typesIn(builder, "parameters"),
    };
    return types.substituteSignature(signature, this.method);
  }

  code(): MethodCode | undefined {
    this.owner.requireFinished();
    return this.emitted?.decode(`${this.method}`);
  }

  attributes(): readonly AttributeDefinition[] {
    return attributesIn(this.builder());
  }

  body(): MethodBody | undefined {
    return this.emitted?.body;
  }

  overrides(): Override[] {
    const { owner, method } = this;
    return (this.isConstructor ? [] : this.builder().children("override_methods")).map(methodOf).map((declared) => {
      const declaration = owner.adopt(declared.owner).methodFor(declared.def);
      return { name: declared.name, declaration: () => declaration, body: () => method };
    });
  }

  nativeImport(): NativeImport | undefined {
    const builder = this.builder();
    const library = this.isConstructor ? null : builder.text("pi_dll");
    if (library === null) return undefined;
    const flags = (builder.word("native_cc") << 8) | charSets[builder.word("charset")] | builder.word("extra_flags");
    return { library, entryPoint: builder.text("pi_entry") ?? this.name, flags };
  }

  parameter(position: number): ParameterDefinition | undefined {
    const current = (): Builder | undefined => this.builder().element("pinfo", position);
    const builder = current();
    if (!builder) return undefined;
    const flags = builder.word("attrs");
    return {
      token: makeToken(TableId.Param, builder.word("table_idx")),
      name: builder.text("name"),
      flags,
      attributes: () => attributesIn(current()!),
      constant: () => (flags & ParamAttributes.HasDefault ? constantIn(current()!) : undefined),
      marshal: () => marshalIn(current()!),
    };
  }

  modifiers(position: number): readonly CustomModifier[] {
    return position === 0 && this.isConstructor ? [] : signatureModifiersIn(this.builder(), position);
  }
}
