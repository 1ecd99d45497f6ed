// The managed objects that stand for members, modules and assemblies. Each is made once, so that they compare by
// reference, and those that are made here never move or die. So their addresses can be keys of maps.
import { makeToken, TableId } from "../../../metadata/index.ts";
import { argumentError } from "../../errors.ts";
import { Generation } from "../../memory/heap.ts";
import type { Assembly, EventDefinition, Module, PropertyDefinition } from "../../types/definitions.ts";
import type { Field } from "../../types/field.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import type { LibraryParts } from "./class-library.ts";

/** A property or event of one type. Its id is its handle. */
interface Association<Definition> {
  readonly id: number;
  readonly owner: Type;
  readonly def: Definition;
}

export type Property = Association<PropertyDefinition>;
export type Event = Association<EventDefinition>;
type Member = Method | Field | Property | Event;

export const isConstructor = ({ name }: Method): boolean => name === ".ctor" || name === ".cctor";

export class Mirrors {
  /** By handle. */
  readonly properties = new Array<Property>(1);
  readonly events = new Array<Event>(1);
  readonly assemblies = new Array<Assembly>(1);
  readonly modules = new Array<Module>(1);

  private readonly declaredProperties = new Map<Type, readonly Property[]>();
  private readonly declaredEvents = new Map<Type, readonly Event[]>();
  /** By reflected type, then by member. */
  private readonly members = new Map<Type, Map<Member, number>>();
  /** Each is an object, or for one that was adopted a function that finds it. */
  private readonly containers = new Map<Assembly | Module, number | (() => number)>();

  constructor(private readonly rt: LibraryParts) {}

  /** A System.Type, or null. */
  type(type: Type | undefined): number {
    return type ? this.rt.objects.typeObject(type) : 0;
  }

  /** A new System.Type[]. */
  types(types: readonly Type[], element = "System.Type"): number {
    const objects = types.map((type) => this.type(type));
    return this.rt.objects.vectorFrom(element, objects);
  }

  /** What a Type[] of runtime types holds. */
  typesFrom(array: number): Type[] {
    const { objects } = this.rt;
    return objects.wordsOf(array).map((object) => objects.typeFromObject(object));
  }

  /** A RuntimeMethodInfo or RuntimeConstructorInfo. */
  method(method: Method, reflected = method.owner): number {
    return (
      this.membersOf(reflected).get(method) ??
      this.remember(method, reflected, isConstructor(method) ? "RuntimeConstructorInfo" : "RuntimeMethodInfo", {
        mhandle: method.id,
        name: method.name,
        reftype: this.type(reflected),
      })
    );
  }

  methodFrom(object: number): Method {
    const { objects, types, library } = this.rt;
    // A DynamicMethod has a handle too, once it is complete.
    const renamed = object === 0 ? undefined : library.builderNames?.get(objects.typeOf(object).name);
    return this.lookUp(types.methods, object, renamed?.fields?.mhandle ?? "mhandle");
  }

  /** The type that a method's object was got from. */
  reflectedTypeOf(methodObject: number): Type {
    const { objects } = this.rt;
    const type = objects.get(methodObject, "reftype");
    return type ? objects.typeFromObject(type) : this.methodFrom(methodObject).owner;
  }

  field(field: Field, reflected = field.owner): number {
    return (
      this.membersOf(reflected).get(field) ??
      this.remember(field, reflected, "RuntimeFieldInfo", {
        klass: reflected.id,
        fhandle: [field.id],
        name: field.name,
        attrs: field.def.flags,
      })
    );
  }

  fieldFrom(object: number): Field {
    return this.lookUp(this.rt.types.fields, object, "fhandle");
  }

  property(property: Property, reflected = property.owner): number {
    return (
      this.membersOf(reflected).get(property) ??
      this.remember(property, reflected, "RuntimePropertyInfo", { klass: reflected.id, prop: property.id })
    );
  }

  propertyFrom(object: number): Property {
    return this.lookUp(this.properties, object, "prop");
  }

  event(event: Event, reflected = event.owner): number {
    return (
      this.membersOf(reflected).get(event) ??
      this.remember(event, reflected, "RuntimeEventInfo", { klass: reflected.id, handle: event.id })
    );
  }

  eventFrom(object: number): Event {
    return this.lookUp(this.events, object, "handle");
  }

  /** Those that a type declares itself, like `eventsOf`. */
  propertiesOf(type: Type): readonly Property[] {
    return associations(type, this.declaredProperties, this.properties, (def) => def.properties?.() ?? []);
  }

  eventsOf(type: Type): readonly Event[] {
    return associations(type, this.declaredEvents, this.events, (def) => def.events?.() ?? []);
  }

  assembly(assembly: Assembly): number {
    return this.container(assembly, "RuntimeAssembly", () => ({
      _mono_assembly: this.assemblies.push(assembly) - 1,
      resolve_event_holder: this.rt.objects.newObject(
        this.rt.types.core("System.Reflection.RuntimeAssembly").field("resolve_event_holder").type,
      ),
    }));
  }

  assemblyFrom(object: number): Assembly {
    return this.lookUp(this.assemblies, object, "_mono_assembly");
  }

  module(module: Module): number {
    return this.container(module, "RuntimeModule", () => {
      const { assembly, name } = module;
      const isMain = module === assembly.mainModule;
      const path = isMain ? assembly.location : assembly.location.replace(/[^/]*$/, () => name);
      return {
        _impl: this.modules.push(module) - 1,
        assembly: this.assembly(assembly),
        fqname: path || name,
        name: path.slice(path.lastIndexOf("/") + 1) || name,
        scopename: name,
        token: makeToken(TableId.Module, 1),
      };
    });
  }

  moduleFrom(object: number): Module {
    return this.lookUp(this.modules, object, "_impl");
  }

  /** A new Module for a file of an assembly that has no metadata. */
  resourceModule(assembly: Assembly, name: string): number {
    const { objects } = this.rt;
    const fields = { assembly: this.assembly(assembly), fqname: name, name, scopename: name, is_resource: true };
    return objects.assign(objects.newObject("System.Reflection.RuntimeModule"), fields);
  }

  /** Makes an AssemblyBuilder the object of its assembly. */
  adoptAssembly(assembly: Assembly, builder: number): void {
    this.rt.objects.set(builder, "_mono_assembly", this.assemblies.push(assembly) - 1);
    this.adopt(assembly, builder);
  }

  /** Makes a ModuleBuilder the object of its module. */
  adoptModule(module: Module, builder: number): void {
    this.rt.objects.set(builder, "_impl", this.modules.push(module) - 1);
    this.adopt(module, builder);
  }

  /** A vector of references that never moves or dies. */
  permanentVector(element: string, values: readonly number[]): number {
    const { heap, vtables, types, objects, memory } = this.rt;
    const vector = heap.newSequence(vtables.of(types.vectorOf(types.core(element))), values.length, Generation.Old);
    heap.permanent.push(vector);
    values.forEach((value, i) => memory.storeReference(objects.elementAddress(vector, i), value));
    return vector;
  }

  private adopt(container: Assembly | Module, builder: number): void {
    const { handles } = this.rt.heap;
    const handle = handles.create(builder);
    this.containers.set(container, () => handles.get(handle));
  }

  private container(key: Assembly | Module, className: string, fields: () => Record<string, unknown>): number {
    let known = this.containers.get(key);
    if (!known) this.containers.set(key, (known = this.create(className, fields())));
    return typeof known === "number" ? known : known();
  }

  private membersOf(reflected: Type): Map<Member, number> {
    let members = this.members.get(reflected);
    if (!members) this.members.set(reflected, (members = new Map()));
    return members;
  }

  private remember(member: Member, reflected: Type, className: string, fields: Record<string, unknown>): number {
    const object = this.create(className, fields);
    this.membersOf(reflected).set(member, object);
    return object;
  }

  private create(className: string, fields: Record<string, unknown>): number {
    const { objects } = this.rt;
    return objects.assign(objects.newPermanent(`System.Reflection.${className}`), fields);
  }

  private lookUp<Item>(byHandle: readonly Item[], object: number, fieldName: string): Item {
    const { objects } = this.rt;
    const field = object === 0 ? undefined : objects.typeOf(object).findField(fieldName);
    return fromHandle(byHandle, field ? this.rt.memory.word(object + field.offset) : 0);
  }
}

/** Programs can make up handles. */
export function fromHandle<Item>(byHandle: readonly Item[], handle: number): Item {
  const item = byHandle[handle];
  if (!item) throw argumentError("The handle is invalid.");
  return item;
}

function associations<Definition>(
  owner: Type,
  known: Map<Type, readonly Association<Definition>[]>,
  byHandle: Association<Definition>[],
  read: (def: NonNullable<Type["def"]>) => readonly Definition[],
): readonly Association<Definition>[] {
  let list = known.get(owner);
  if (!list) {
    list = (owner.def ? read(owner.def) : []).map((def, i) => ({ id: byHandle.length + i, owner, def }));
    for (const item of list) byHandle.push(item);
    known.set(owner, list);
  }
  return list;
}
