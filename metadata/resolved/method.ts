import type { MarshalDescriptor } from "../blobs/marshal.ts";
import { MethodImplAttributes } from "../flags.ts";
import type { DeclSecurity } from "./attributes.ts";
import { type Body, resolveBody } from "./body.ts";
import type { MethodDefOrRef } from "./entities.ts";
import { type Constant, Entity } from "./entity.ts";
import { formatSignature } from "./format.ts";
import { type GenericParam, genericParamsOf } from "./generics.ts";
import type { ModuleRef } from "./manifest.ts";
import { Member } from "./member.ts";
import type { TypeDef } from "./type-def.ts";
import type { Signature, Type } from "./types.ts";

/** A parameter or return value: its type from the signature, joined with its Param row if it has one. */
export interface Parameter {
  readonly type: Type;
  /** "" without a row. */
  readonly name: string;
  readonly param: Param | undefined;
}

export interface PInvoke {
  /** `PInvokeAttributes` */
  readonly flags: number;
  readonly entryPoint: string;
  readonly library: ModuleRef;
}

/** ECMA-335 II.22.26 */
export class MethodDef extends Member<"MethodDef"> {
  /** `MethodAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  /** `MethodImplAttributes` */
  get implFlags(): number {
    return this.cell("implFlags");
  }

  get rva(): number {
    return this.cell("rva");
  }

  get signature(): Signature {
    return this.module.signatures.method(this.cell("signature"));
  }

  get fullName(): string {
    return formatSignature(this.signature, this.qualifiedName);
  }

  /** One for each parameter of the signature, so without `this`. */
  get parameters(): Parameter[] {
    const { params } = this.signature;
    const bySequence = new Array<Param | undefined>(params.length + 1);
    for (const param of this.paramRows) bySequence[param.sequence] = param;
    return params.map((type, index) => parameter(type, bySequence[index + 1]));
  }

  get returnParameter(): Parameter {
    const param = this.paramRows.find(({ sequence }) => sequence === 0);
    return parameter(this.signature.returnType, param);
  }

  get genericParams(): GenericParam[] {
    return genericParamsOf(this);
  }

  /** The methods that this one explicitly overrides. */
  get overrides(): MethodDefOrRef[] {
    return this.module.find("MethodImpl", "methodBody", this.token).map((impl) => impl.declaration);
  }

  get security(): DeclSecurity[] {
    return this.module.find("DeclSecurity", "parent", this.token);
  }

  get pinvoke(): PInvoke | undefined {
    const { image } = this.module;
    const row = image.tables.ImplMap.findFirst("memberForwarded", this.token);
    if (row === 0) return undefined;
    const { mappingFlags: flags, importName, importScope } = image.tables.ImplMap.row(row);
    return { flags, entryPoint: image.string(importName), library: this.module.get("ModuleRef", importScope) };
  }

  /** Whether the method has IL. Abstract, extern and native methods have none. */
  get hasBody(): boolean {
    return this.rva !== 0 && (this.implFlags & MethodImplAttributes.CodeTypeMask) === MethodImplAttributes.IL;
  }

  /** Decodes the body anew at each call, so that a walk over a large assembly keeps nothing alive. */
  readBody(): Body | undefined {
    return this.hasBody ? resolveBody(this) : undefined;
  }

  resolve(): MethodDef {
    return this;
  }

  protected ownerRow(): number {
    return this.module.image.tables.TypeDef.ownerOf("methodList", this.row);
  }

  private get paramRows(): Param[] {
    return this.list("paramList", "Param");
  }
}

function parameter(type: Type, param: Param | undefined): Parameter {
  return { type, name: param?.name ?? "", param };
}

/** ECMA-335 II.22.33 */
export class Param extends Entity<"Param"> {
  get name(): string {
    return this.text("name");
  }

  /** `ParamAttributes` */
  get flags(): number {
    return this.cell("flags");
  }

  /** 0 for the return value, and from 1 for parameters. */
  get sequence(): number {
    return this.cell("sequence");
  }

  get method(): MethodDef {
    const row = this.module.image.tables.MethodDef.ownerOf("paramList", this.row);
    return this.module.get("MethodDef", row || this.fail("sequence", "a parameter that belongs to a method"));
  }

  get constant(): Constant | undefined {
    return this.readConstant();
  }

  get marshal(): MarshalDescriptor | undefined {
    return this.readMarshal();
  }
}

/** ECMA-335 II.22.27: within `declaringType`, `body` implements `declaration`. */
export class MethodImpl extends Entity<"MethodImpl"> {
  get declaringType(): TypeDef {
    return this.module.get("TypeDef", this.cell("class"));
  }

  get body(): MethodDefOrRef {
    return this.link("methodBody");
  }

  get declaration(): MethodDefOrRef {
    return this.link("methodDeclaration");
  }
}
