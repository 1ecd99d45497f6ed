// Turns the tokens and signatures of one image into types and members.
import {
  type Image,
  limits,
  type MethodSig,
  parseMethodSig,
  parseMethodSpec,
  parseTypeSpec,
  readAssemblyName,
  TableId,
  tokenRow,
  tokenTable,
  TypeAttributes,
  type TypeSig,
  userStringTag,
} from "../../metadata/index.ts";
import { invalidProgram, ManagedError, typeLoadError } from "../errors.ts";
import { type GenericContext, type Module, noContext, type Signature } from "../types/definitions.ts";
import { Field } from "../types/field.ts";
import { Method } from "../types/method.ts";
import { primitiveElements, type TypeSystem } from "../types/type-system.ts";
import { Type } from "../types/type.ts";
import { AccessChecker } from "./access.ts";
import type { ImageAssembly } from "./assembly.ts";
import { ImageMethodDefinition, ImageTypeDefinition } from "./image-definitions.ts";
import type { Substitutes } from "./library.ts";
import { resolveMemberRef } from "./member-refs.ts";

const describe = (token: number): string => token.toString(16).padStart(8, "0");

export class ImageModule implements Module {
  readonly name: string;
  private readonly definedTypes = new Map<number, Type>();
  private readonly methodDefinitions = new Map<number, ImageMethodDefinition>();
  /** The tokens that mean the same in every generic context. */
  private readonly resolved = new Map<number, Type | Method | Field>();
  private readonly typeSpecs = new Map<number, TypeSig>();
  /** The member that each MemberRef names, on the definition of its type. */
  readonly memberRefs = new Map<number, Method | Field>();
  private rowsByName: Map<string, number[]> | undefined = undefined;
  private readonly access = new AccessChecker(this);
  private depth = 0;
  private knownSubstitutes: Substitutes | undefined | null = null;

  constructor(
    readonly system: TypeSystem,
    readonly assembly: ImageAssembly,
    readonly image: Image,
  ) {
    this.name = image.string(image.tables.Module.get(1, "name"));
  }

  get substitutes(): Substitutes | undefined {
    if (this.knownSubstitutes === null) this.knownSubstitutes = this.assembly.loader.library.substitutesFor(this);
    return this.knownSubstitutes;
  }

  typeAt(row: number): Type {
    let type = this.definedTypes.get(row);
    if (!type) {
      const def = new ImageTypeDefinition(this, row);
      const isPrimitive = def.namespace === "System" && this.isCorlib;
      const primitive = isPrimitive ? primitiveElements[def.name] : undefined;
      this.definedTypes.set(row, (type = new Type(this.system, "class", { def, primitive })));
    }
    return type;
  }

  types(): readonly Type[] {
    return Array.from({ length: this.image.tables.TypeDef.count }, (_, i) => this.typeAt(i + 1));
  }

  findType(namespace: string, name: string): Type | undefined {
    const { image } = this;
    const { TypeDef } = image.tables;
    if (!this.rowsByName) {
      this.rowsByName = new Map();
      for (let row = 1; row <= TypeDef.count; row++) {
        if ((TypeDef.get(row, "flags") & TypeAttributes.VisibilityMask) > TypeAttributes.Public) continue;
        const key = image.string(TypeDef.get(row, "name"));
        if (!this.rowsByName.get(key)?.push(row)) this.rowsByName.set(key, [row]);
      }
    }
    const row = this.rowsByName.get(name)?.find((at) => image.stringEquals(TypeDef.get(at, "namespace"), namespace));
    return row ? this.typeAt(row) : undefined;
  }

  methodDefinitionAt(row: number, owner?: ImageTypeDefinition): ImageMethodDefinition {
    let def = this.methodDefinitions.get(row);
    if (!def) {
      owner ??= this.definitionAt(this.image.tables.TypeDef.ownerOf("methodList", row));
      this.methodDefinitions.set(row, (def = new ImageMethodDefinition(owner, row)));
    }
    return def;
  }

  private definitionAt(row: number): ImageTypeDefinition {
    return this.typeAt(row).def as ImageTypeDefinition;
  }

  typeOf(sig: TypeSig, context: GenericContext): Type {
    const { system } = this;
    switch (sig.kind) {
      case "primitive":
        return system.primitive(sig.element);
      case "named":
        return this.resolveType(sig.token, context);
      case "generic":
        return system.instantiate(this.resolveType(sig.token, context), this.typesOf(sig.args, context));
      case "var":
      case "mvar": {
        const type = (sig.kind === "var" ? context.typeArgs : context.methodArgs)[sig.index];
        if (!type)
          throw new ManagedError("System.BadImageFormatException", `There is no generic parameter ${sig.index} here.`);
        return type;
      }
      case "szarray":
        return system.vectorOf(this.typeOf(sig.element, context));
      case "array":
        return system.arrayOf(this.typeOf(sig.element, context), sig.rank);
      case "ptr":
        return system.pointerTo(this.typeOf(sig.element, context));
      case "byref":
        return system.byrefTo(this.typeOf(sig.element, context));
      case "fnptr":
        return system.functionPointer(this.signatureOf(sig.method, context));
      case "pinned":
      case "modified":
        return this.typeOf(sig.element, context);
    }
  }

  typesOf(sigs: readonly TypeSig[], context: GenericContext): Type[] {
    return sigs.map((sig) => this.typeOf(sig, context));
  }

  /** Leaves out the arguments after a vararg sentinel. */
  signatureOf(sig: MethodSig, context: GenericContext): Signature {
    const params =
      sig.sentinel < 0 && !sig.explicitThis
        ? sig.params
        : sig.params.slice(Number(sig.explicitThis), sig.sentinel < 0 ? undefined : sig.sentinel);
    return {
      hasThis: sig.hasThis,
      callingConvention: sig.callingConvention,
      returnType: this.typeOf(sig.returnType, context),
      params: this.typesOf(params, context),
    };
  }

  resolveMember(token: number, context: GenericContext): Type | Method | Field {
    const known = this.resolved.get(token);
    if (known) return known;
    if (this.depth > limits.nesting) this.image.fail(`token ${describe(token)} not to refer to itself`);
    this.depth++;
    try {
      return this.resolveAfresh(token, context);
    } finally {
      this.depth--;
    }
  }

  private resolveAfresh(token: number, context: GenericContext): Type | Method | Field {
    const { image } = this;
    const { tables } = image;
    const row = tokenRow(token);
    let member: Type | Method | Field;
    switch (tokenTable(token)) {
      case TableId.TypeDef:
        member = this.typeAt(row);
        break;
      case TableId.TypeRef:
        member = this.resolveTypeRef(token);
        break;
      case TableId.MethodDef: {
        const def = this.methodDefinitionAt(row);
        member = def.owner.type.methodFor(def);
        break;
      }
      case TableId.Field: {
        const owner = this.definitionAt(tables.TypeDef.ownerOf("fieldList", row));
        member = owner.type.fieldFor(
          owner.fields().find((def) => def.row === row) ?? image.fail(`field ${row} to have a type`),
        );
        break;
      }
      case TableId.MemberRef:
        member = resolveMemberRef(this, row, context);
        if (tokenTable(tables.MemberRef.get(row, "class")) === TableId.TypeSpec) return member;
        break;
      case TableId.TypeSpec: {
        let sig = this.typeSpecs.get(row);
        if (!sig) this.typeSpecs.set(row, (sig = parseTypeSpec(image.blob(tables.TypeSpec.get(row, "signature")))));
        return this.typeOf(sig, context);
      }
      case TableId.MethodSpec: {
        const args = parseMethodSpec(image.blob(tables.MethodSpec.get(row, "instantiation")));
        return this.resolveMethod(tables.MethodSpec.get(row, "method"), context).instantiate(
          this.typesOf(args, context),
        );
      }
      default:
        throw invalidProgram(`Token ${describe(token)} is not a type or member.`);
    }
    this.resolved.set(token, member);
    return member;
  }

  private resolveTypeRef(token: number): Type {
    const { image, assembly } = this;
    const reference = image.tables.TypeRef.row(tokenRow(token));
    const name = image.string(reference.name);
    const namespace = image.string(reference.namespace);
    const scope = reference.resolutionScope;
    const { substitutes } = this;
    if (substitutes && tokenTable(scope) === TableId.AssemblyRef) {
      const named = readAssemblyName(image, scope);
      const declared = (): Type | undefined => assembly.resolveReference(this, scope).findType(namespace, name);
      const type = substitutes.findType(named, namespace, name, declared);
      if (type) return type;
    }
    let home = tokenTable(scope) === TableId.AssemblyRef ? assembly.resolveReference(this, scope) : assembly;
    let type: Type | undefined;
    if (tokenTable(scope) === TableId.TypeRef) {
      const outer = this.resolveType(scope, noContext);
      home = outer.module.assembly;
      type = outer.def!.nested().find((inner) => inner.name === name) ?? substitutes?.findNested(outer, name);
      if (!type && substitutes?.provides(outer)) {
        throw typeLoadError(`Could not load type '${outer.fullName}+${name}'. ${substitutes.reason}`);
      }
    } else if (tokenTable(scope) === TableId.ModuleRef) {
      type = this.resolveModuleRef(scope).findType(namespace, name);
    } else type = home.findType(namespace, name);
    if (type) return type;
    const fullName = namespace ? `${namespace}.${name}` : name;
    throw typeLoadError(
      `Could not resolve type with token ${describe(token)} from typeref (expected class '${fullName}' in assembly '${home.name.name}')`,
    );
  }

  resolveModuleRef(token: number): ImageModule {
    return this.assembly.moduleNamed(this.image.string(this.image.tables.ModuleRef.get(tokenRow(token), "name")));
  }

  resolveType(token: number, context: GenericContext): Type {
    const member = this.resolveMember(token, context);
    if (member instanceof Type) return member;
    throw invalidProgram(`Token ${describe(token)} is not a type.`);
  }

  resolveMethod(token: number, context: GenericContext): Method {
    const member = this.resolveMember(token, context);
    if (member instanceof Method) return this.checked(member, context);
    throw invalidProgram(`Token ${describe(token)} is not a method.`);
  }

  resolveField(token: number, context: GenericContext): Field {
    const member = this.resolveMember(token, context);
    if (member instanceof Field) return this.checked(member, context);
    throw invalidProgram(`Token ${describe(token)} is not a field.`);
  }

  /** A method as the context means that its code is what mentions the member. */
  private checked<Member extends Method | Field>(member: Member, context: GenericContext): Member {
    if (context instanceof Method && !this.isCorlib) this.access.check(context, member);
    return member;
  }

  private get isCorlib(): boolean {
    return this.assembly === this.system.corlib;
  }

  resolveSignature(token: number, context: GenericContext): Signature {
    if (tokenTable(token) !== TableId.StandAloneSig)
      throw invalidProgram(`Token ${describe(token)} is not a signature.`);
    const blob = this.image.blob(this.image.tables.StandAloneSig.get(tokenRow(token), "signature"));
    return this.signatureOf(parseMethodSig(blob), context);
  }

  resolveString(token: number): string {
    if (tokenTable(token) !== userStringTag) throw invalidProgram(`Token ${describe(token)} is not a string.`);
    return this.image.userString(tokenRow(token));
  }

  resolveVarargs(token: number, context: GenericContext): readonly Type[] {
    if (tokenTable(token) !== TableId.MemberRef) return [];
    const sig = parseMethodSig(this.image.blob(this.image.tables.MemberRef.get(tokenRow(token), "signature")));
    return sig.sentinel < 0 ? [] : this.typesOf(sig.params.slice(sig.sentinel), context);
  }

  /** The CustomAttribute row of that class on `token`, or 0. It goes by name, and so loads nothing. */
  findAttribute(token: number, namespace: string, name: string): number {
    return this.findAttributes(token, namespace, name)[0] ?? 0;
  }

  findAttributes(token: number, namespace: string, name: string): number[] {
    const { image } = this;
    const { CustomAttribute, MemberRef, TypeDef, TypeRef } = image.tables;
    const isWanted = (row: number): boolean => {
      const constructor = CustomAttribute.get(row, "type");
      const isOwn = tokenTable(constructor) === TableId.MethodDef;
      const type = isOwn
        ? TypeDef.ownerOf("methodList", tokenRow(constructor))
        : MemberRef.get(tokenRow(constructor), "class");
      if (!isOwn && tokenTable(type) !== TableId.TypeRef) return false;
      const table = isOwn ? TypeDef : TypeRef;
      const at = tokenRow(type);
      return (
        image.stringEquals(table.get(at, "name"), name) && image.stringEquals(table.get(at, "namespace"), namespace)
      );
    };
    return CustomAttribute.find("parent", token).filter(isWanted);
  }
}
