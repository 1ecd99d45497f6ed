// A TypeBuilder has its `Type` from the first time that anything mentions it, so that types may refer to each other. Until
// CreateType, only its name, base class and generic parameters can be asked for.
import { ByteReader, makeToken, PropertyAttributes, TableId } from "../../../../metadata/index.ts";
import { typeLoadError } from "../../../errors.ts";
import {
  type AttributeDefinition,
  type EventDefinition,
  globalTypeToken,
  type MethodDefinition,
  type Override,
  type PropertyDefinition,
  type TypeDefinition,
} from "../../../types/definitions.ts";
import { findImplementation } from "../../../types/overrides.ts";
import { Type } from "../../../types/type.ts";
import { type Builder, Built } from "./builder.ts";
import type { BuiltModule } from "./built-assembly.ts";
import { type BuiltField, builtField } from "./built-field.ts";
import { type BuiltMethod, builtMethod } from "./built-method.ts";
import { attributesIn, constantIn, genericParametersIn, storedName } from "./described.ts";
import { typeIn, typeOf, typesIn } from "./members.ts";

export function builtType(builder: Builder): BuiltType {
  return (builder.rt.types.types[builder.word("_impl")]?.def as BuiltType | undefined) ?? new BuiltType(builder);
}

interface Members {
  readonly fields: readonly BuiltField[];
  readonly methods: readonly BuiltMethod[];
  readonly interfaces: readonly Type[];
  readonly overrides: readonly Override[];
}

export class BuiltType extends Built implements TypeDefinition {
  readonly type: Type;
  readonly module: BuiltModule;
  readonly token: number;
  readonly name: string;
  readonly namespace: string;
  flags: number;
  /** By the row of a property. Its builder has no field for them. */
  readonly otherAccessors = new Map<number, readonly MethodDefinition[]>();
  private readonly outer: Type | undefined;
  private finished: Members | undefined;
  private knownParameters: Type[] | undefined;

  constructor(builder: Builder) {
    super(builder);
    const { rt } = builder;
    this.module = rt.library.mirrors.moduleFrom(builder.word("pmodule")) as BuiltModule;
    this.token = makeToken(TableId.TypeDef, builder.word("table_idx"));
    this.name = storedName(builder, "tname");
    this.namespace = builder.text("nspace")!;
    this.flags = builder.word("attrs");
    this.outer = builder.word("nesting_type") ? typeIn(builder, "nesting_type") : undefined;
    this.type = new Type(rt.types, "class", { def: this });
    this.module.set(this.token, { member: this.type, isDefinition: true });
    builder.setWord("_impl", this.type.id);
  }

  get isFinished(): boolean {
    return this.finished !== undefined;
  }

  /** `check` may refuse the type before anything can find it. */
  finish(check?: (type: Type) => void): void {
    const builder = this.builder();
    this.flags = builder.word("attrs");
    const fields = this.currentFields();
    const methods = [...builder.children("ctors"), ...builder.children("methods")].map(
      (method) => builtMethod(method).def as BuiltMethod,
    );
    for (const field of fields) field.complete();
    methods.forEach((method, index) => method.complete(index));
    const interfaces = typesIn(builder, "interfaces").map((type) => this.adopt(type));
    this.finished = { fields, methods, interfaces, overrides: methods.flatMap((method) => method.overrides()) };
    if (check && isHierarchyFinished(this.type)) check(this.type);
    checkImplemented(this.type);
    this.module.publish(this.type);
  }

  /** Gives AppDomain.TypeResolve the chance to finish it, so this may run managed code. */
  requireFinished(): Members {
    if (this.finished) return this.finished;
    // Dynamic methods live in the global type, whether or not it is ever given members.
    if (this.token === globalTypeToken) return { fields: [], methods: [], interfaces: [], overrides: [] };
    const { rt, address } = this.builder();
    rt.library.askToFinish(address);
    if (this.finished) return this.finished;
    const from = this.module.assembly.name.name;
    throw typeLoadError(`Could not load type '${this.type}' from assembly '${from}': CreateType has not been called.`);
  }

  /** Makes the generic parameters in a type this definition's own, since metadata knows them by position alone. */
  adopt(type: Type): Type {
    return type.system.substitute(type, this.type);
  }

  genericParameters(): readonly Type[] {
    return (this.knownParameters ??= genericParametersIn(this.builder(), this.type, this.module));
  }

  attributes(): readonly AttributeDefinition[] {
    return attributesIn(this.builder());
  }

  enclosing(): Type | undefined {
    return this.outer;
  }

  nested(): readonly Type[] {
    return this.builder().children("subtypes").map(typeOf).filter(isFinished);
  }

  parent(): Type | undefined {
    const parent = this.builder().child("parent");
    return parent && this.adopt(typeOf(parent));
  }

  interfaces(): readonly Type[] {
    return this.requireFinished().interfaces;
  }

  /** An enum's underlying type is known from the start, and attribute values need it early. */
  fields(): readonly BuiltField[] {
    return !this.finished && this.type.isEnum ? this.currentFields() : this.requireFinished().fields;
  }

  private currentFields(): BuiltField[] {
    return this.builder()
      .children("fields")
      .map((field) => builtField(field).def as BuiltField);
  }

  get methodCount(): number {
    return this.methods().length;
  }

  methods(): readonly MethodDefinition[] {
    return this.requireFinished().methods;
  }

  methodsNamed(name: string): readonly MethodDefinition[] {
    return this.methods().filter((method) => method.name === name);
  }

  overrides(): readonly Override[] {
    return this.requireFinished().overrides;
  }

  explicitLayout(): { packing: number; size: number } {
    const builder = this.builder();
    return { packing: builder.word("packing_size"), size: builder.word("class_size") };
  }

  inlineLength(): number | undefined {
    const attribute = this.attributes().find(({ method }) => method().owner.name === "InlineArrayAttribute");
    return attribute && new ByteReader(attribute.blob.subarray(2)).i32();
  }

  properties(): readonly PropertyDefinition[] {
    this.requireFinished();
    return this.builder()
      .children("properties")
      .map((builder, index) => {
        const current = (): Builder => this.builder().element("properties", index)!;
        const hasDefault = builder.word("def_value") !== 0;
        return {
          token: makeToken(TableId.Property, builder.word("table_idx")),
          name: storedName(builder),
          flags: storedFlags(builder, reservedFlags.property) | (hasDefault ? PropertyAttributes.HasDefault : 0),
          getter: accessor(builder, "get_method"),
          setter: accessor(builder, "set_method"),
          others: this.otherAccessors.get(builder.word("table_idx")) ?? [],
          type: (context) => this.type.system.substitute(typeIn(current(), "type"), context),
          attributes: () => attributesIn(current()),
          constant: () => (hasDefault ? constantIn(current()) : undefined),
        };
      });
  }

  events(): readonly EventDefinition[] {
    this.requireFinished();
    return this.builder()
      .children("events")
      .map((builder, index) => ({
        token: makeToken(TableId.Event, builder.word("table_idx")),
        name: storedName(builder),
        flags: storedFlags(builder, reservedFlags.event),
        add: accessor(builder, "add_method"),
        remove: accessor(builder, "remove_method"),
        raise: accessor(builder, "raise_method"),
        others: builder.children("other_methods").map((method) => builtMethod(method).def),
        attributes: () => attributesIn(this.builder().element("events", index)!),
      }));
  }
}

const reservedFlags = { property: 0xf400, event: 0x0400 } as const;

/** The CLR keeps 16 bits, less those that it reserves for itself, and takes -1 to mean that none were given. */
function storedFlags(builder: Builder, reserved: number): number {
  const flags = builder.word("attrs");
  if (!builder.rt.library.followsClr) return flags;
  return flags === -1 ? 0 : flags & 0xffff & ~reserved;
}

function accessor(builder: Builder, name: string): MethodDefinition | undefined {
  const method = builder.child(name);
  return method && builtMethod(method).def;
}

export const isFinished = ({ def }: Type): boolean => !(def instanceof BuiltType) || def.isFinished;

function isHierarchyFinished(type: Type): boolean {
  if (!isFinished(type)) return false;
  return (type.depth === 0 || isHierarchyFinished(type.parent!)) && type.declaredInterfaces.every(isFinished);
}

/** CreateType refuses a concrete class that leaves a method abstract. For any other, the first such call finds it out. */
function checkImplemented(type: Type): void {
  if (type.isAbstract || type.isOpen || !isHierarchyFinished(type)) return;
  const sources = [...type.interfaces];
  for (let base = type.parent; base?.isAbstract; base = base.parent) sources.push(base);
  for (const method of sources.flatMap((source) => source.methods)) {
    if (method.isAbstract && findImplementation(type, method).isAbstract) {
      throw typeLoadError(`${type} has no implementation of ${method}.`);
    }
  }
}
