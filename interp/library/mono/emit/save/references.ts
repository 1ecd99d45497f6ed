// The tokens by which a saved module names types and members. They are not those that its code has in memory: metadata
// wants each type's members in one run of rows, while builders number them in the order that they were defined.
import {
  AssemblyFlags,
  type AssemblyName,
  CallingConvention,
  makeToken,
  TableId,
  tokenTable,
} from "../../../../../metadata/index.ts";
import type { MetadataWriter, Row } from "../../../../../metadata/writer/metadata-writer.ts";
import { ManagedError, notSupported } from "../../../../errors.ts";
import type { FieldDefinition, MethodDefinition, Module, TypeDefinition } from "../../../../types/definitions.ts";
import type { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import type { Type } from "../../../../types/type.ts";
import type { BuiltModule } from "../../../common/emit/built-assembly.ts";
import type { BuiltType } from "../../../common/emit/built-type.ts";
import { MemberSignatureWriter } from "./member-signatures.ts";

type Definition = TypeDefinition | MethodDefinition | FieldDefinition;

/** The columns that Assembly and AssemblyRef have in common. */
export function identityCells({ name, culture, version = [] }: AssemblyName): Row<"Assembly"> & Row<"AssemblyRef"> {
  const [majorVersion, minorVersion, buildNumber, revisionNumber] = version;
  return { name, culture, majorVersion, minorVersion, buildNumber, revisionNumber };
}

export class References {
  /** Those of the module's own definitions from the start, and of other modules' types once they are named. */
  private readonly tokens = new Map<Definition, number>();

  /** `types` are in the order of their rows. */
  constructor(
    private readonly module: BuiltModule,
    private readonly metadata: MetadataWriter,
    types: readonly BuiltType[],
  ) {
    const number = (table: number, defs: readonly Definition[]): void =>
      defs.forEach((def, i) => this.tokens.set(def, makeToken(table, i + 1)));
    const [fields, methods] = [types.flatMap((type) => type.fields()), types.flatMap((type) => type.methods())];
    number(TableId.TypeDef, types);
    number(TableId.Field, fields);
    number(TableId.MethodDef, methods);
  }

  signature(): MemberSignatureWriter {
    return new MemberSignatureWriter((type) => this.definition(type));
  }

  /** Takes a generic type for its instance with the type arguments that are in scope. */
  type(type: Type): number {
    if (type.def && type.typeArgs.length === 0) return this.definition(type);
    return this.metadata.intern("TypeSpec", { signature: this.signature().type(type).bytes });
  }

  /** Takes a generic type for itself. */
  definition(type: Type): number {
    const { def } = type;
    if (!def || type.definition !== type) return this.type(type);
    let token = this.tokens.get(def);
    if (!token) {
      if (def.module === this.module) throw notCompleted(type);
      const outer = def.enclosing();
      const resolutionScope = outer ? this.definition(outer) : this.scope(def.module, type);
      token = this.metadata.intern("TypeRef", { resolutionScope, name: def.name, namespace: def.namespace });
      this.tokens.set(def, token);
    }
    return token;
  }

  /** `isOpen` takes a generic owner for itself, here and in `method`. */
  field(field: Field, isOpen = false): number {
    const parent = this.parent(field.owner, isOpen);
    if (this.isOwn(parent)) return this.tokens.get(field.def)!;
    const signature = this.signature().ofField(field).bytes;
    return this.metadata.intern("MemberRef", { class: parent, name: field.name, signature });
  }

  /** Leaves out the method's own type arguments. */
  method(method: Method, isOpen = false, varargs: readonly Type[] = []): number {
    if (!method.def.token && method.owner.rank === 0) {
      throw notSupported(`saving a reference to the dynamic method '${method.name}'`);
    }
    let parent = this.parent(method.owner, isOpen);
    if (this.isOwn(parent)) {
      parent = this.tokens.get(method.def)!;
      if (varargs.length === 0) return parent;
    }
    const signature = this.signature().ofMethod(method, varargs).bytes;
    return this.metadata.intern("MemberRef", { class: parent, name: method.name, signature });
  }

  /** Adds type arguments to what `method` gave. */
  methodInstance(method: number, args: readonly Type[]): number {
    const instantiation = this.signature().u8(CallingConvention.MethodSpec).types(args).bytes;
    return this.metadata.intern("MethodSpec", { method, instantiation });
  }

  private parent(owner: Type, isOpen: boolean): number {
    return isOpen ? this.definition(owner) : this.type(owner);
  }

  private isOwn(parent: number): boolean {
    return tokenTable(parent) === TableId.TypeDef;
  }

  private scope(module: Module, type: Type): number {
    const { assembly } = module;
    if (assembly === this.module.assembly) {
      const builder = (module as BuiltModule).builder();
      if (!builder.flag("is_main")) {
        if (!builder.flag("transient")) return this.metadata.intern("ModuleRef", { name: builder.text("fqname")! });
        const message = `The module '${this.module.name}' cannot be saved: it uses ${type}, of the transient module '${module.name}'.`;
        throw new ManagedError("System.InvalidOperationException", message);
      }
      // The module with the manifest is reached by its assembly's name: no File row lists it.
    }
    const { name } = assembly;
    return this.metadata.intern("AssemblyRef", {
      ...identityCells(name),
      flags: name.retargetable ? AssemblyFlags.Retargetable : 0,
      publicKeyOrToken: name.publicKeyToken,
    });
  }
}

/** In the class library's words for a type that is not nested. */
export const notCompleted = (type: Type): ManagedError =>
  new ManagedError("System.NotSupportedException", `Type '${type.fullName}' was not completed.`);
