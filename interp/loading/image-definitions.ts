// The definitions in an image, read from its tables on first use.
import {
  ByteReader,
  decodeInstructions,
  ElementType,
  FieldAttributes,
  makeToken,
  type MethodBody,
  MethodImplAttributes,
  type MethodSig,
  parseFieldSig,
  parseLocalsSig,
  parseMethodSig,
  readMethodBody,
  TableId,
  tokenRow,
  tokenTable,
  type TypeSig,
} from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import type {
  CustomModifier,
  EventDefinition,
  FieldDefinition,
  GenericContext,
  Local,
  MethodCode,
  MethodDefinition,
  NativeImport,
  Override,
  ParameterDefinition,
  PropertyDefinition,
  Signature,
  TypeDefinition,
} from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import { Type } from "../types/type.ts";
import { readEvents, readModifiers, readParameter, readProperties } from "./image-members.ts";
import type { ImageModule } from "./image-module.ts";

function readGenericParameters(module: ImageModule, token: number, owner: Type | Method): Type[] {
  const { GenericParam, GenericParamConstraint } = module.image.tables;
  return GenericParam.find("owner", token).map((row, index) => {
    const parameter = {
      name: module.image.string(GenericParam.get(row, "name")),
      index,
      flags: GenericParam.get(row, "flags"),
      token: makeToken(TableId.GenericParam, row),
      owner,
      constraints: () =>
        GenericParamConstraint.find("owner", row).map((at) =>
          module.resolveType(GenericParamConstraint.get(at, "constraint"), owner),
        ),
    };
    return new Type(module.system, owner instanceof Type ? "var" : "mvar", { parameter });
  });
}

export class ImageTypeDefinition implements TypeDefinition {
  readonly token: number;
  readonly name: string;
  readonly namespace: string;
  readonly flags: number;
  private knownParameters: Type[] | undefined = undefined;
  private knownInterfaces: Type[] | undefined = undefined;
  private knownFields: ImageFieldDefinition[] | undefined = undefined;
  private knownOverrides: Override[] | undefined = undefined;
  private knownMethodRows: number[] | undefined = undefined;
  private knownMethods: MethodDefinition[] | undefined = undefined;
  private readonly byName = new Map<string, MethodDefinition[]>();

  constructor(
    readonly module: ImageModule,
    readonly row: number,
  ) {
    const { image } = module;
    const { TypeDef } = image.tables;
    this.token = makeToken(TableId.TypeDef, row);
    this.name = image.string(TypeDef.get(row, "name"));
    this.namespace = image.string(TypeDef.get(row, "namespace"));
    this.flags = TypeDef.get(row, "flags");
  }

  get type(): Type {
    return this.module.typeAt(this.row);
  }

  genericParameters(): readonly Type[] {
    return (this.knownParameters ??= readGenericParameters(this.module, this.token, this.type));
  }

  enclosing(): Type | undefined {
    const { image } = this.module;
    const { NestedClass } = image.tables;
    const enclosingRow = (inner: number): number => {
      const row = NestedClass.findFirst("nestedClass", inner);
      return row && NestedClass.get(row, "enclosingClass");
    };
    const outer = enclosingRow(this.row);
    for (let row = outer, steps = 0; row !== 0; row = enclosingRow(row)) {
      if (++steps > NestedClass.count) image.fail("nested classes that form no cycle", NestedClass.offset);
    }
    return outer ? this.module.typeAt(outer) : undefined;
  }

  nested(): readonly Type[] {
    const { NestedClass } = this.module.image.tables;
    return NestedClass.find("enclosingClass", this.row).map((row) =>
      this.module.typeAt(NestedClass.get(row, "nestedClass")),
    );
  }

  parent(): Type | undefined {
    const token = this.module.image.tables.TypeDef.get(this.row, "extends");
    return token ? this.module.resolveType(token, this.type) : undefined;
  }

  interfaces(): readonly Type[] {
    const { InterfaceImpl } = this.module.image.tables;
    return (this.knownInterfaces ??= InterfaceImpl.find("class", this.row).map((row) =>
      this.module.resolveType(InterfaceImpl.get(row, "interface"), this.type),
    ));
  }

  fields(): readonly ImageFieldDefinition[] {
    return (this.knownFields ??= this.module.image.tables.TypeDef.range(this.row, "fieldList").map(
      (row) => new ImageFieldDefinition(this, row),
    ));
  }

  get methodRows(): readonly number[] {
    return (this.knownMethodRows ??= this.module.image.tables.TypeDef.range(this.row, "methodList"));
  }

  get methodCount(): number {
    return this.methodRows.length;
  }

  methods(): readonly MethodDefinition[] {
    return (this.knownMethods ??= this.methodRows.map((row) => this.module.methodDefinitionAt(row, this)));
  }

  methodsNamed(name: string): readonly MethodDefinition[] {
    let found = this.byName.get(name);
    if (!found) {
      found = this.knownMethods?.filter((def) => def.name === name) ?? this.searchMethods(name);
      this.byName.set(name, found);
    }
    return found;
  }

  /** Most types have only a few of their methods used, so this reads no others. */
  private searchMethods(name: string): MethodDefinition[] {
    const { module, methodRows } = this;
    const { image } = module;
    const { MethodDef } = image.tables;
    const found: MethodDefinition[] = [];
    for (let i = 0; i < methodRows.length; i++) {
      if (image.stringEquals(MethodDef.get(methodRows[i], "name"), name))
        found.push(module.methodDefinitionAt(methodRows[i], this));
    }
    return found;
  }

  overrides(): readonly Override[] {
    const { module, type } = this;
    const { MethodImpl, MethodDef, MemberRef } = module.image.tables;
    return (this.knownOverrides ??= MethodImpl.find("class", this.row).map((row) => {
      const token = MethodImpl.get(row, "methodDeclaration");
      const body = MethodImpl.get(row, "methodBody");
      const table = tokenTable(token) === TableId.MethodDef ? MethodDef : MemberRef;
      return {
        name: module.image.string(table.get(tokenRow(token), "name")),
        declaringType: () =>
          table === MethodDef
            ? module.methodDefinitionAt(tokenRow(token)).owner.type
            : module.resolveType(MemberRef.get(tokenRow(token), "class"), type),
        declaration: () => module.resolveMethod(token, type),
        body: () => module.resolveMethod(body, type),
        preservesBase: () =>
          module.findAttribute(body, "System.Runtime.CompilerServices", "PreserveBaseOverridesAttribute") !== 0,
      };
    }));
  }

  inlineLength(): number | undefined {
    const { module } = this;
    const { image } = module;

    const row = module.findAttribute(this.token, "System.Runtime.CompilerServices", "InlineArrayAttribute");
    if (row === 0) return undefined;
    const afterProlog = image.blob(image.tables.CustomAttribute.get(row, "value")).subarray(2);
    return new ByteReader(afterProlog).i32();
  }

  isByRefLike(): boolean {
    return this.module.findAttribute(this.token, "System.Runtime.CompilerServices", "IsByRefLikeAttribute") !== 0;
  }

  properties(): readonly PropertyDefinition[] {
    return readProperties(this);
  }

  events(): readonly EventDefinition[] {
    return readEvents(this);
  }

  explicitLayout(): { packing: number; size: number } {
    const { ClassLayout } = this.module.image.tables;
    const row = ClassLayout.findFirst("parent", this.row);
    return { packing: row && ClassLayout.get(row, "packingSize"), size: row && ClassLayout.get(row, "classSize") };
  }
}

export class ImageFieldDefinition implements FieldDefinition {
  readonly token: number;
  readonly flags: number;
  private knownName: string | undefined = undefined;
  private knownSig: TypeSig | undefined = undefined;
  private knownThreadStatic: boolean | undefined = undefined;

  constructor(
    private readonly owner: ImageTypeDefinition,
    readonly row: number,
  ) {
    this.token = makeToken(TableId.Field, row);
    this.flags = owner.module.image.tables.Field.get(row, "flags");
  }

  get name(): string {
    const { image } = this.owner.module;
    return (this.knownName ??= image.string(image.tables.Field.get(this.row, "name")));
  }

  get sig(): TypeSig {
    const { image } = this.owner.module;
    return (this.knownSig ??= parseFieldSig(image.blob(image.tables.Field.get(this.row, "signature"))));
  }

  type(): Type {
    return this.owner.module.typeOf(this.sig, this.owner.type);
  }

  isReference(): boolean {
    const { sig } = this;
    if (sig.kind === "named" || sig.kind === "generic") return !sig.valueType;
    return sig.kind === "szarray" || (sig.kind === "primitive" && sig.element === ElementType.String);
  }

  isThreadStatic(): boolean {
    return (this.knownThreadStatic ??=
      this.owner.module.findAttribute(this.token, "System", "ThreadStaticAttribute") !== 0);
  }

  modifiers(context: GenericContext): readonly CustomModifier[] {
    return readModifiers(this.owner.module, this.sig, context);
  }

  explicitOffset(): number | undefined {
    const { FieldLayout } = this.owner.module.image.tables;
    const row = FieldLayout.findFirst("field", this.row);
    return row ? FieldLayout.get(row, "offset") : undefined;
  }

  initialData(size: number): Uint8Array | undefined {
    const { image } = this.owner.module;
    const row = this.flags & FieldAttributes.HasFieldRVA && image.tables.FieldRVA.findFirst("field", this.row);
    return row ? image.readerAt(image.tables.FieldRVA.get(row, "rva")).bytes(size) : undefined;
  }
}

export class ImageMethodDefinition implements MethodDefinition {
  readonly origin = "image";
  readonly token: number;
  readonly name: string;
  readonly flags: number;
  readonly implFlags: number;
  private knownSig: MethodSig | undefined = undefined;
  private knownSignature: Signature | undefined = undefined;
  private knownParameters: Type[] | undefined = undefined;

  constructor(
    readonly owner: ImageTypeDefinition,
    readonly row: number,
  ) {
    const { image } = owner.module;
    const { MethodDef } = image.tables;
    this.token = makeToken(TableId.MethodDef, row);
    this.name = image.string(MethodDef.get(row, "name"));
    this.flags = MethodDef.get(row, "flags");
    this.implFlags = MethodDef.get(row, "implFlags");
  }

  get index(): number {
    const rows = this.owner.methodRows;
    // The rows are consecutive, unless there is a pointer table.
    return rows[this.row - rows[0]] === this.row ? this.row - rows[0] : rows.indexOf(this.row);
  }

  get parameterCount(): number {
    return this.sig.params.length;
  }

  get sig(): MethodSig {
    const { image } = this.owner.module;
    return (this.knownSig ??= parseMethodSig(image.blob(image.tables.MethodDef.get(this.row, "signature"))));
  }

  genericParameters(): readonly Type[] {
    const { module, type } = this.owner;
    return (this.knownParameters ??= this.sig.genericArity
      ? readGenericParameters(module, this.token, type.methodFor(this))
      : []);
  }

  signature(): Signature {
    if (this.knownSignature) return this.knownSignature;
    const method = this.owner.type.methodFor(this);
    // ECMA-335 II.22.26. Some code goes by the flag, and some by the signature.
    if (this.sig.hasThis === method.isStatic) {
      const message = `The flags and the signature of ${method} disagree on whether it is static.`;
      throw new ManagedError("System.BadImageFormatException", message);
    }
    return (this.knownSignature = this.owner.module.signatureOf(this.sig, method));
  }

  code(): MethodCode | undefined {
    const { module } = this.owner;
    const { image } = module;
    const rva = image.tables.MethodDef.get(this.row, "rva");
    if (rva === 0 || (this.implFlags & MethodImplAttributes.CodeTypeMask) !== MethodImplAttributes.IL) return undefined;
    const { code, clauses, localsToken } = readMethodBody(image, rva);
    const locals = (context: GenericContext): Local[] => {
      if (localsToken === 0) return [];
      const sigs = parseLocalsSig(image.blob(image.tables.StandAloneSig.get(tokenRow(localsToken), "signature")));
      return sigs.map((sig) => ({ type: module.typeOf(sig, context), pinned: isPinned(sig) }));
    };
    return { scope: module, instructions: decodeInstructions(code), clauses, locals };
  }

  body(): MethodBody | undefined {
    const { image } = this.owner.module;
    const rva = image.tables.MethodDef.get(this.row, "rva");
    return rva ? readMethodBody(image, rva) : undefined;
  }

  parameter(position: number): ParameterDefinition | undefined {
    return readParameter(this, position);
  }

  modifiers(position: number, context: GenericContext): readonly CustomModifier[] {
    const { returnType, params } = this.sig;
    return readModifiers(this.owner.module, position === 0 ? returnType : params[position - 1], context);
  }

  nativeImport(): NativeImport | undefined {
    const { image } = this.owner.module;
    const { ImplMap, ModuleRef } = image.tables;
    const row = ImplMap.findFirst("memberForwarded", this.token);
    if (row === 0) return undefined;
    return {
      library: image.string(ModuleRef.get(ImplMap.get(row, "importScope"), "name")),
      entryPoint: image.string(ImplMap.get(row, "importName")) || this.name,
      flags: ImplMap.get(row, "mappingFlags"),
    };
  }
}

function isPinned(sig: TypeSig): boolean {
  return sig.kind === "pinned" || (sig.kind === "modified" && isPinned(sig.element));
}
