// From the blob of a custom attribute to managed values.
import {
  type AttributeArgument,
  type AttributeType,
  type AttributeValue,
  BadImageError,
  decodeCustomAttribute,
  type NamedArgument,
  parseTypeName,
  type TypeSig,
} from "../../../../../metadata/index.ts";
import { ManagedError, typeLoadError } from "../../../../errors.ts";
import { call, construct, type Steps } from "../../../../execute/steps.ts";
import type { Assembly, AttributeDefinition, Module } from "../../../../types/definitions.ts";
import { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import { findImplementation } from "../../../../types/overrides.ts";
import type { Type } from "../../../../types/type.ts";
import type { LibraryParts } from "../../class-library.ts";
import type { Property } from "../../mirrors.ts";
import { unboxed } from "./boxing.ts";
import { findNamedType } from "./type-names.ts";

/** A value with every type in it loaded. A System.Type's value is a `Type`. */
export interface LoadedArgument {
  readonly type: Type;
  readonly value: Exclude<AttributeArgument["value"], unknown[]> | Type | readonly LoadedArgument[];
}

const formatError = (message: string): ManagedError =>
  new ManagedError("System.Reflection.CustomAttributeFormatException", message);

/** In place of a token, an enum has its id. */
function sigOf(type: Type): TypeSig {
  if (type.kind === "szarray") return { kind: "szarray", element: sigOf(type.element!) };
  if (type.primitive) return { kind: "primitive", element: type.primitive };
  return { kind: "named", token: type.id, valueType: type.isValueType };
}

/** Making one loads all that it mentions, which can run managed code. Its methods only allocate, until they yield. */
export class AttributeArguments {
  readonly fixed: readonly LoadedArgument[];
  readonly named: readonly (readonly [Field | Property, LoadedArgument])[];

  constructor(
    private readonly rt: LibraryParts,
    private readonly assembly: Assembly,
    readonly method: Method,
    blob: Uint8Array,
  ) {
    const { fixed, named } = this.decode(blob);
    this.fixed = fixed.map((argument) => this.load(argument));
    this.named = named.map((argument) => [this.memberFor(argument), this.load(argument)]);
  }

  /** Makes the attribute. */
  *create(): Steps<number> {
    const { rt, method } = this;
    const { owner, signature } = method;
    if (!rt.classes.mayUse(owner)) yield* rt.classes.initialize(owner);
    const args = this.fixed.map((value, i) => this.passedAs(signature.params[i], value));
    const attribute = yield* construct(rt, method, ...args);
    for (const [member, value] of this.named) {
      if (!(member instanceof Field)) {
        const setter = this.setterOf(member);
        const self = setter.isStatic ? [] : [attribute];
        yield* call(findImplementation(owner, setter), ...self, this.passedAs(setter.signature.params[0], value));
      } else if (member.isStatic) {
        yield* rt.classes.initialize(member.owner);
        rt.objects.write(rt.statics.addressOf(member), member.type, this.passedAs(member.type, value));
      } else rt.objects.set(attribute, member, this.passedAs(member.type, value));
    }
    return attribute;
  }

  private decode(blob: Uint8Array): AttributeValue {
    try {
      const params = this.method.signature.params.map(sigOf);
      return decodeCustomAttribute(blob, params, (key) => this.typeFor(key).underlying.primitive);
    } catch (error) {
      if (!(error instanceof BadImageError)) throw error;
      throw formatError("Binary format of the specified custom attribute was invalid.");
    }
  }

  private typeFor(key: number | string): Type {
    const { rt, assembly } = this;
    if (typeof key === "number") return rt.types.types[key];
    let type: Type | undefined;
    try {
      const fallback = rt.library.resolveType;
      type = findNamedType(rt, parseTypeName(key), { scopes: [assembly, rt.types.corlib], fallback });
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof ManagedError)) throw error;
    }
    if (!type) throw typeLoadError(`Could not load type ${key} while decoding custom attribute.`);
    return type;
  }

  private typeOf(type: AttributeType): Type {
    const { types } = this.rt;
    if (type.kind === "primitive") return types.primitive(type.element);
    if (type.kind === "enum") return this.typeFor(type.type);
    if (type.kind === "array") return types.vectorOf(this.typeOf(type.element));
    return type.kind === "type" ? types.core("System.Type") : types.object;
  }

  private load({ type, value }: AttributeArgument): LoadedArgument {
    if (Array.isArray(value)) return { type: this.typeOf(type), value: value.map((element) => this.load(element)) };
    const isType = type.kind === "type" && value !== null;
    return { type: this.typeOf(type), value: isType ? this.typeFor(value as string) : value };
  }

  private memberFor({ member, name }: NamedArgument): Field | Property {
    const { owner } = this.method;
    const mirrors = this.rt.library.mirrors;
    let found: Field | Property | undefined = member === "field" ? owner.findField(name) : undefined;
    for (let at: Type | undefined = owner; at && !found && member === "property"; at = at.parent) {
      found = mirrors.propertiesOf(at).find(({ def }) => def.name === name);
    }
    if (found && !(found instanceof Field && found.isStatic && !this.rt.library.followsClr)) return found;
    throw formatError(`Could not find a ${member} with name ${name}`);
  }

  private setterOf({ owner, def }: Property): Method {
    const setter = def.setter && owner.methodFor(def.setter);
    if (setter && (!setter.isStatic || this.rt.library.followsClr) && setter.signature.params.length === 1)
      return setter;
    throw formatError(`Could not find the setter for ${def.name}`);
  }

  private passedAs(type: Type, value: LoadedArgument): unknown {
    const object = this.boxed(value);
    const fits =
      type.storage === "ref"
        ? object === 0 || this.rt.objects.isInstance(object, type)
        : value.type.storage === type.storage;
    if (!fits) throw formatError(`A value of ${value.type} was given for ${type}.`);
    return unboxed(this.rt, type, object);
  }

  boxed({ type, value }: LoadedArgument): number {
    const { objects } = this.rt;
    if (value === null || typeof value === "string") return objects.reference(value);
    if (typeof value !== "object") return objects.boxValue(type, value);
    if (!Array.isArray(value)) return objects.typeObject(value as Type);
    const element = type.element!;
    const elements = value.map((item: LoadedArgument) => (element.storage === "ref" ? this.boxed(item) : item.value));
    return objects.vectorFrom(element, elements);
  }
}

/** Makes the object of an attribute that `module` holds. */
export function createAttribute(rt: LibraryParts, module: Module, def: AttributeDefinition): Steps<number> {
  return new AttributeArguments(rt, module.assembly, def.method(), def.blob).create();
}
