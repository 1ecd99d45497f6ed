// The parts of a definition that running code never needs: from its own hooks, or else from its module's image.
import {
  decodeConstant,
  decodeMarshalDescriptor,
  makeToken,
  type MarshalDescriptor,
  type MethodBody,
  MethodSemanticsAttributes,
  readMethodBody,
  TableId,
  tokenRow,
  type TypeSig,
} from "../../metadata/index.ts";
import {
  type Assembly,
  type AttributeDefinition,
  type Constant,
  type CustomModifier,
  type Described,
  type EventDefinition,
  type GenericContext,
  type MethodDefinition,
  type Module,
  noContext,
  type ParameterDefinition,
  type PropertyDefinition,
  type TypeDefinition,
} from "./definitions.ts";
import type { Field } from "./field.ts";
import { ImageFieldDefinition, ImageMethodDefinition, ImageTypeDefinition } from "./image-definitions.ts";
import type { Method } from "./method.ts";

export type Row = Described & { readonly token: number };

export function attributesOf(
  module: Module,
  def: Described,
  token = (def as Row).token,
): readonly AttributeDefinition[] {
  const { image } = module;
  if (def.attributes || !image || !token) return def.attributes?.() ?? [];
  const { CustomAttribute } = image.tables;
  return CustomAttribute.find("parent", token).map((row) => ({
    method: () => module.resolveMethod(CustomAttribute.get(row, "type"), noContext),
    blob: image.blob(CustomAttribute.get(row, "value")),
  }));
}

export const assemblyAttributes = (assembly: Assembly): readonly AttributeDefinition[] =>
  attributesOf(assembly.mainModule, assembly, makeToken(TableId.Assembly, 1));

export const moduleAttributes = (module: Module): readonly AttributeDefinition[] =>
  attributesOf(module, module, makeToken(TableId.Module, 1));

export function constantOf({ image }: Module, def: Row): Constant | undefined {
  if (def.constant || !image) return def.constant?.();
  const table = image.tables.Constant;
  const row = table.findFirst("parent", def.token);
  if (row === 0) return undefined;
  const element = table.get(row, "type");
  return { element, value: decodeConstant(element, image.blob(table.get(row, "value")), image) };
}

export function marshalOf({ image }: Module, def: Row): MarshalDescriptor | undefined {
  if (def.marshal || !image) return def.marshal?.();
  const { FieldMarshal } = image.tables;
  const row = FieldMarshal.findFirst("parent", def.token);
  return row ? decodeMarshalDescriptor(image.blob(FieldMarshal.get(row, "nativeType")), image) : undefined;
}

/** Position 0 is the return value. */
export function parameterOf({ def }: Method, position: number): ParameterDefinition | undefined {
  if (!(def instanceof ImageMethodDefinition)) return (def as MethodDefinition).parameter?.(position);
  const { image } = def.owner.module;
  const { MethodDef, Param } = image.tables;
  const row = MethodDef.range(def.row, "paramList").find((at) => Param.get(at, "sequence") === position);
  if (row === undefined) return undefined;
  const name = image.string(Param.get(row, "name"));
  return { token: makeToken(TableId.Param, row), name, flags: Param.get(row, "flags") };
}

export function bodyOf({ def }: Method): MethodBody | undefined {
  if (!(def instanceof ImageMethodDefinition)) return def.body?.();
  const { image } = def.owner.module;
  const rva = image.tables.MethodDef.get(def.row, "rva");
  return rva ? readMethodBody(image, rva) : undefined;
}

function modifiersIn(module: Module, sig: TypeSig | undefined, context: GenericContext): CustomModifier[] {
  if (sig?.kind !== "modified") return [];
  const type = module.resolveType(sig.modifier, context);
  return [{ required: sig.required, type }, ...modifiersIn(module, sig.element, context)];
}

export function fieldModifiers({ def, owner }: Field): readonly CustomModifier[] {
  return def instanceof ImageFieldDefinition ? modifiersIn(owner.module, def.sig, owner) : (def.modifiers?.() ?? []);
}

/** Position 0 is the return value. */
export function parameterModifiers(method: Method, position: number): readonly CustomModifier[] {
  const { def } = method;
  if (!(def instanceof ImageMethodDefinition)) return def.modifiers?.(position) ?? [];
  return modifiersIn(method.module, position === 0 ? def.sig.returnType : def.sig.params[position - 1], method);
}

/** Gives the accessors of a property or event that have one of the `MethodSemanticsAttributes`. */
function accessorsOf({ module }: ImageTypeDefinition, token: number): (kind: number) => MethodDefinition[] {
  const { MethodSemantics } = module.image.tables;
  const rows = MethodSemantics.find("association", token);
  return (kind) =>
    rows
      .filter((row) => MethodSemantics.get(row, "semantics") === kind)
      .map((row) => module.methodDefinitionAt(tokenRow(MethodSemantics.get(row, "method"))));
}

/** Makes new objects each time, like `eventsOf`. */
export function propertiesOf(def: TypeDefinition): readonly PropertyDefinition[] {
  if (!(def instanceof ImageTypeDefinition)) return def.properties?.() ?? [];
  const { image } = def.module;
  const { PropertyMap, Property } = image.tables;
  const map = PropertyMap.findFirst("parent", def.row);
  return (map ? PropertyMap.range(map, "propertyList") : []).map((row) => {
    const token = makeToken(TableId.Property, row);
    const accessors = accessorsOf(def, token);
    return {
      token,
      name: image.string(Property.get(row, "name")),
      flags: Property.get(row, "flags"),
      getter: accessors(MethodSemanticsAttributes.Getter)[0],
      setter: accessors(MethodSemanticsAttributes.Setter)[0],
    };
  });
}

export function eventsOf(def: TypeDefinition): readonly EventDefinition[] {
  if (!(def instanceof ImageTypeDefinition)) return def.events?.() ?? [];
  const { image } = def.module;
  const { EventMap, Event } = image.tables;
  const map = EventMap.findFirst("parent", def.row);
  return (map ? EventMap.range(map, "eventList") : []).map((row) => {
    const token = makeToken(TableId.Event, row);
    const accessors = accessorsOf(def, token);
    return {
      token,
      name: image.string(Event.get(row, "name")),
      flags: Event.get(row, "eventFlags"),
      add: accessors(MethodSemanticsAttributes.AddOn)[0],
      remove: accessors(MethodSemanticsAttributes.RemoveOn)[0],
      raise: accessors(MethodSemanticsAttributes.Fire)[0],
      others: accessors(MethodSemanticsAttributes.Other),
    };
  });
}
