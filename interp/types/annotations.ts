// What metadata attaches to a definition: attributes, a constant, marshalling. They come from the definition's own hooks,
// or else from its module's image.
import {
  decodeConstant,
  decodeMarshalDescriptor,
  ElementType,
  makeToken,
  type MarshalDescriptor,
  TableId,
} from "../../metadata/index.ts";
import {
  type Assembly,
  type AttributeDefinition,
  type Constant,
  type Described,
  type Module,
  noContext,
} from "./definitions.ts";
import type { Type } from "./type.ts";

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

export function isByRefLike({ def, isValueType, primitive }: Type): boolean {
  if (!def || !isValueType) return false;
  if (primitive) return primitive === ElementType.TypedByRef;
  return (
    def.isByRefLike?.() ??
    attributesOf(def.module, def).some((attribute) => attribute.method().owner.name === "IsByRefLikeAttribute")
  );
}
