// The ElementType with which a signature starts a type: ECMA-335 II.23.1.16.
import { ElementType } from "../../metadata/index.ts";
import type { Type } from "./type.ts";

const elementOfKind = {
  szarray: ElementType.SzArray,
  array: ElementType.Array,
  ptr: ElementType.Ptr,
  byref: ElementType.ByRef,
  fnptr: ElementType.FnPtr,
  var: ElementType.Var,
  mvar: ElementType.MVar,
} as const;

export function elementTypeOf(type: Type): number {
  if (type.kind !== "class") return elementOfKind[type.kind];
  if (type.definition !== type) return ElementType.GenericInst;
  return type.primitive || (type.isValueType ? ElementType.ValueType : ElementType.Class);
}
