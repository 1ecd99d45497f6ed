// Types are interned by `TypeSystem`, so equal types are the same object. Everything about one is worked out on first use.
import { ElementType, FieldAttributes, TypeAttributes } from "../../metadata/index.ts";
import { InternalError, typeLoadError } from "../errors.ts";
import type {
  FieldDefinition,
  GenericContext,
  GenericParameter,
  MethodDefinition,
  Module,
  Signature,
  TypeDefinition,
} from "./definitions.ts";
import { Field } from "./field.ts";
import { computeLayout, type Layout } from "./layout.ts";
import { Method } from "./method.ts";
import type { TypeSystem } from "./type-system.ts";

/** A "class" is anything with a definition: a class, interface or value type, or an instance of a generic one. */
export type TypeKind = "class" | "szarray" | "array" | "ptr" | "byref" | "fnptr" | "var" | "mvar";

/** How a value is kept in memory. Pointers, byrefs and native integers are "i32". */
export type Storage = "void" | "i8" | "u8" | "i16" | "u16" | "i32" | "i64" | "f32" | "f64" | "ref" | "struct";

const primitiveStorage: Readonly<Record<number, Storage>> = {
  [ElementType.Void]: "void",
  [ElementType.Boolean]: "u8",
  [ElementType.Char]: "u16",
  [ElementType.I1]: "i8",
  [ElementType.U1]: "u8",
  [ElementType.I2]: "i16",
  [ElementType.U2]: "u16",
  [ElementType.I4]: "i32",
  [ElementType.U4]: "i32",
  [ElementType.I8]: "i64",
  [ElementType.U8]: "i64",
  [ElementType.R4]: "f32",
  [ElementType.R8]: "f64",
  [ElementType.I]: "i32",
  [ElementType.U]: "i32",
};

export const storageSize = { void: 1, i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, i64: 8, f32: 4, f64: 8, ref: 4 } as const;

/** Deeper inheritance than this is taken for a cycle. */
const maxDepth = 1000;
/** Type arguments and element types may nest this deep, and structs may hold structs this deep. */
const maxNesting = 1500;
const maxStructNesting = 200;
const none: readonly never[] = [];

export interface TypeParts {
  readonly def?: TypeDefinition;
  readonly generic?: Type;
  readonly args?: readonly Type[];
  readonly element?: Type;
  readonly rank?: number;
  readonly parameter?: GenericParameter;
  readonly signature?: Signature;
  readonly primitive?: number;
}

export class Type implements GenericContext {
  readonly id: number;
  readonly def: TypeDefinition | undefined;
  /** The generic type that this one instantiates; otherwise itself. */
  readonly definition: Type;
  /** Of an array, pointer or byref. */
  readonly element: Type | undefined;
  /** 0 unless it is an array. */
  readonly rank: number;
  readonly parameter: GenericParameter | undefined;
  /** Of a function pointer. */
  readonly signature: Signature | undefined;
  /** Its `ElementType`, if it has one to itself; otherwise 0. */
  readonly primitive: number;
  readonly methodArgs: readonly Type[] = none;
  private readonly nesting: number;

  /** The types made from this one, by a key of `TypeSystem`'s. */
  derived: Map<string | number, Type> | undefined = undefined;
  /** Each of these is 0 until first needed. */
  vtableAddress = 0;
  castSelector = 0;
  object = 0;
  /** Kept by `checkSound`. */
  isSound = false;
  /** Kept for the IR: what each word of a struct holds. */
  registerKinds: readonly ("i" | "l" | "f" | "d" | "")[] | undefined = undefined;

  private args: readonly Type[] | undefined;
  private knownParent: Type | undefined | null = null;
  private knownDepth = -1;
  private knownStorage: Storage | undefined = undefined;
  private knownInterfaces: readonly Type[] | undefined = undefined;
  private knownLayout: Layout | undefined = undefined;
  private knownOpen: boolean | undefined = undefined;
  private knownUnderlying: Type | undefined = undefined;
  private knownFields: readonly Field[] = none;
  private layingOut = false;
  private readonly members = new Map<MethodDefinition | FieldDefinition | string, Method | Field>();

  constructor(
    readonly system: TypeSystem,
    readonly kind: TypeKind,
    parts: TypeParts,
  ) {
    const inner = parts.args ?? (parts.element ? [parts.element] : none);
    this.nesting = inner.reduce((deepest, type) => Math.max(deepest, type.nesting + 1), 0);
    if (this.nesting > maxNesting) throw typeLoadError(`A type is nested more than ${maxNesting} deep.`);
    this.id = system.types.push(this) - 1;
    this.def = parts.def;
    this.definition = parts.generic ?? this;
    this.args = parts.args;
    this.element = parts.element;
    this.rank = parts.rank ?? 0;
    this.parameter = parts.parameter;
    this.signature = parts.signature;
    this.primitive = parts.primitive ?? 0;
  }

  /** A generic type definition gives its own parameters. */
  get typeArgs(): readonly Type[] {
    return (this.args ??= this.def?.genericParameters() ?? none);
  }

  get name(): string {
    return (
      this.def?.name ?? this.parameter?.name ?? (this.element ? this.element.name + this.suffix : "MonoFNPtrFakeClass")
    );
  }

  get namespace(): string {
    return this.def?.namespace ?? this.element?.namespace ?? "";
  }

  /** What an array, pointer or byref adds to its element's name. */
  get suffix(): string {
    if (this.kind === "array") return this.rank === 1 ? "[*]" : `[${",".repeat(this.rank - 1)}]`;
    return this.kind === "szarray" ? "[]" : this.kind === "ptr" ? "*" : "&";
  }

  get module(): Module {
    return this.def?.module ?? (this.element ?? this.parameter?.owner ?? this.system.object).module;
  }

  get flags(): number {
    return this.def?.flags ?? 0;
  }

  get isInterface(): boolean {
    return (this.flags & TypeAttributes.Interface) !== 0;
  }

  get isAbstract(): boolean {
    return (this.flags & TypeAttributes.Abstract) !== 0;
  }

  /** Whether only objects of exactly this type can be assigned to it. */
  get isFinal(): boolean {
    if (this.rank > 0)
      return this.element!.storage === "ref" ? this.element!.isFinal : this.element!.storage === "struct";
    if (!(this.flags & TypeAttributes.Sealed) || (this.isDelegate && this.typeArgs.length > 0)) return false;
    return !this.system.library.hasStandIns(this);
  }

  get isValueType(): boolean {
    return this.kind === "class" && this.storage !== "ref";
  }

  get isEnum(): boolean {
    return this.kind === "class" && this.definition.parent === this.system.enum;
  }

  get isDelegate(): boolean {
    return this.kind === "class" && this.definition.parent === this.system.multicastDelegate;
  }

  get isGenericDefinition(): boolean {
    return this.definition === this && this.typeArgs.length > 0;
  }

  /** Whether it mentions a generic parameter. */
  get isOpen(): boolean {
    if (this.definition === this && !this.element) return this.parameter !== undefined || this.typeArgs.length > 0;
    return (this.knownOpen ??= this.element?.isOpen ?? this.typeArgs.some((arg) => arg.isOpen));
  }

  /** The T of Nullable<T>. */
  get nullableOf(): Type | undefined {
    return this.definition === this.system.nullable ? this.typeArgs[0] : undefined;
  }

  /** An enum's integer type; otherwise itself. */
  get underlying(): Type {
    return (this.knownUnderlying ??= this.findUnderlying());
  }

  private findUnderlying(): Type {
    if (!this.isEnum) return this;
    const type = this.def!.fields()
      .find(({ flags }) => !(flags & FieldAttributes.Static))
      ?.type();
    if (!type?.primitive) throw typeLoadError(`The enum ${this} has no underlying type.`);
    return type;
  }

  get storage(): Storage {
    return (this.knownStorage ??= this.findStorage());
  }

  private findStorage(): Storage {
    if (this.kind === "ptr" || this.kind === "byref" || this.kind === "fnptr") return "i32";
    if (this.kind !== "class") return "ref";
    if (this.primitive in primitiveStorage) return primitiveStorage[this.primitive];
    if (this.isEnum) return this.underlying.storage;
    return this.definition.parent === this.system.valueType && this !== this.system.enum ? "struct" : "ref";
  }

  /** The bytes that a field or element of this type takes. */
  get size(): number {
    const { storage } = this;
    return storage === "struct" ? this.layout.size : storageSize[storage];
  }

  get alignment(): number {
    return this.storage === "struct" ? this.layout.alignment : this.size;
  }

  /** The offsets of the references in a field or element of this type. */
  get references(): readonly number[] {
    return this.storage === "ref" ? [0] : this.storage === "struct" ? this.layout.references : none;
  }

  get layout(): Layout {
    if (this.knownLayout) return this.knownLayout;
    const { system } = this;
    const { events, structsInLayout } = system;
    if (this.layingOut || structsInLayout > maxStructNesting) {
      throw typeLoadError(`Recursive type definition detected ${this.fullName}`);
    }
    if (this.isValueType) system.structsInLayout++;
    this.layingOut = true;
    try {
      events.class_loading?.(this);
      this.knownLayout = computeLayout(this);
    } finally {
      this.layingOut = false;
      system.structsInLayout = structsInLayout;
      (this.knownLayout ? events.class_loaded : events.class_failed)?.(this);
    }
    return this.knownLayout;
  }

  get parent(): Type | undefined {
    if (this.knownParent === null) {
      const declared = this.def?.parent();
      this.knownParent = this.rank > 0 ? this.system.array : declared && this.close(declared);
    }
    return this.knownParent;
  }

  /** How many base classes it has. */
  get depth(): number {
    if (this.knownDepth < 0) {
      let depth = 0;
      for (let type = this.parent; type; type = type.parent) {
        if (++depth > maxDepth) throw typeLoadError(`The base classes of ${this} form a cycle.`);
      }
      this.knownDepth = depth;
    }
    return this.knownDepth;
  }

  /** Those that its own definition lists. */
  get declaredInterfaces(): readonly Type[] {
    if (this.kind === "szarray") return this.system.vectorInterfaces(this.element!);
    return this.def?.interfaces().map((type) => this.close(type)) ?? none;
  }

  /** Every interface that it implements or extends, depth first: its own before those of its base classes. */
  get interfaces(): readonly Type[] {
    if (!this.knownInterfaces) {
      const all = new Set<Type>();
      const pending = [...this.declaredInterfaces];
      for (let type = pending.shift(); type; type = pending.shift()) {
        if (type === this || all.size > maxDepth) throw typeLoadError(`The interfaces of ${this} form a cycle.`);
        if (!all.has(type)) pending.unshift(...type.declaredInterfaces);
        all.add(type);
      }
      if (this.depth > 0) for (const inherited of this.parent!.interfaces) all.add(inherited);
      this.knownInterfaces = [...all];
    }
    return this.knownInterfaces;
  }

  /** Whether it is `ancestor` or derives from it. */
  extends(ancestor: Type): boolean {
    const steps = this.depth - ancestor.depth;
    return steps > 0 ? this.parent!.extends(ancestor) : this === ancestor;
  }

  /** Those that it declares itself, like `methods`. */
  get fields(): readonly Field[] {
    // A type that is still being built can gain fields.
    const defs = this.def?.fields() ?? none;
    if (defs.length !== this.knownFields.length) this.knownFields = defs.map((def) => this.fieldFor(def));
    return this.knownFields;
  }

  get methods(): readonly Method[] {
    if (this.rank > 0) return this.system.arrayMethods(this);
    return this.def?.methods().map((def) => this.methodFor(def)) ?? none;
  }

  methodsNamed(name: string): readonly Method[] {
    if (this.rank > 0) return this.methods.filter((method) => method.name === name);
    return this.def?.methodsNamed(name).map((def) => this.methodFor(def)) ?? none;
  }

  methodFor(def: MethodDefinition): Method {
    let method = this.members.get(def) as Method | undefined;
    if (!method) this.members.set(def, (method = new Method(this, def)));
    return method;
  }

  fieldFor(def: FieldDefinition): Field {
    let field = this.members.get(def) as Field | undefined;
    if (!field) this.members.set(def, (field = new Field(this, def)));
    return field;
  }

  /** Looks in base classes too, like `findMethod`. */
  findField(name: string): Field | undefined {
    let found = this.members.get(name) as Field | undefined;
    if (found) return found;
    const def = this.def?.fields().find((field) => field.name === name);
    found = def ? this.fieldFor(def) : this.depth > 0 ? this.parent!.findField(name) : undefined;
    if (found) this.members.set(name, found);
    return found;
  }

  /** `params` is the number of parameters, or the short name of each one's type. */
  findMethod(name: string, params?: number | readonly string[]): Method | undefined {
    const found = this.methodsNamed(name).find((method) => {
      if (params === undefined) return true;
      const actual = method.signature.params;
      if (typeof params === "number") return actual.length === params;
      return actual.length === params.length && actual.every((type, i) => type.name === params[i]);
    });
    return found ?? (this.depth > 0 && name !== ".ctor" ? this.parent!.findMethod(name, params) : undefined);
  }

  /** A field that the runtime shares with the class library. */
  field(name: string): Field {
    return this.findField(name) ?? this.lacks(name);
  }

  /** A method that the runtime needs of the class library. */
  method(name: string, params?: number | readonly string[]): Method {
    return this.findMethod(name, params) ?? this.lacks(name);
  }

  private lacks(member: string): never {
    throw new InternalError(`The class library's ${this} has no ${member}`);
  }

  /** Puts this type's arguments into a type that its definition mentions. */
  close(type: Type): Type {
    return this.definition === this ? type : this.system.substitute(type, this);
  }

  /** Like `close`, for a method that its definition mentions. */
  closeMethod(method: Method): Method {
    return this.close(method.owner).methodFor(method.def);
  }

  /** As System.Type.ToString gives it, but with nothing escaped. */
  toString(): string {
    if (this.element) return `${this.element}${this.suffix}`;
    if (!this.def) return this.name;
    return this.typeArgs.length > 0 ? `${this.fullName}[${this.typeArgs.join(",")}]` : this.fullName;
  }

  /** With its namespace and enclosing types, without type arguments. */
  get fullName(): string {
    const enclosing = this.def?.enclosing();
    if (enclosing) return `${enclosing.fullName}+${this.name}`;
    return this.namespace ? `${this.namespace}.${this.name}` : this.name;
  }
}
