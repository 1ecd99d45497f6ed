// The parts of an image's definitions that running code never needs: parameters, modifiers, properties and events.
import {
  makeToken,
  MethodSemanticsAttributes,
  parsePropertySig,
  TableId,
  tokenRow,
  type TypeSig,
} from "../../metadata/index.ts";
import type {
  CustomModifier,
  EventDefinition,
  GenericContext,
  MethodDefinition,
  Module,
  ParameterDefinition,
  PropertyDefinition,
} from "../types/definitions.ts";
import type { ImageMethodDefinition, ImageTypeDefinition } from "./image-definitions.ts";

/** Position 0 is the return value. */
export function readParameter(def: ImageMethodDefinition, position: number): ParameterDefinition | undefined {
  const { image } = def.owner.module;
  const { MethodDef, Param } = image.tables;
  const row = MethodDef.range(def.row, "paramList").find((at) => Param.get(at, "sequence") === position);
  if (row === undefined) return undefined;
  const name = image.string(Param.get(row, "name"));
  return { token: makeToken(TableId.Param, row), name, flags: Param.get(row, "flags") };
}

export function readModifiers(module: Module, sig: TypeSig | undefined, context: GenericContext): CustomModifier[] {
  if (sig?.kind !== "modified") return [];
  const type = module.resolveType(sig.modifier, context);
  return [{ required: sig.required, type }, ...readModifiers(module, sig.element, context)];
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

/** Makes new objects each time, like `readEvents`. */
export function readProperties(def: ImageTypeDefinition): readonly PropertyDefinition[] {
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
      others: accessors(MethodSemanticsAttributes.Other),
      type: (context) =>
        def.module.signatureOf(parsePropertySig(image.blob(Property.get(row, "signature"))), context).returnType,
    };
  });
}

export function readEvents(def: ImageTypeDefinition): readonly EventDefinition[] {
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
