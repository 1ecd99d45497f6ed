// Assignment compatibility: ECMA-335 I.8.7.
import { ElementType, GenericParamAttributes } from "../../metadata/index.ts";
import type { Type } from "./type.ts";

/** Variance can make the question circular. Past this depth the answer is no. */
const maxDepth = 64;

const signedTwin: Readonly<Record<number, number>> = {
  [ElementType.U1]: ElementType.I1,
  [ElementType.U2]: ElementType.I2,
  [ElementType.U4]: ElementType.I4,
  [ElementType.U8]: ElementType.I8,
  [ElementType.I]: ElementType.I4,
  [ElementType.U]: ElementType.I4,
};

/** Whether an object of type `from`, boxed if need be, is also a `to`. */
export function isAssignable(from: Type, to: Type, depth = 0): boolean {
  if (from === to) return true;
  if (depth > maxDepth) return false;
  if (from.parameter) {
    return to === to.system.object || from.parameter.constraints().some((type) => isAssignable(type, to, depth + 1));
  }
  if (to.rank > 0) {
    return from.kind === to.kind && from.rank === to.rank && areElementsCompatible(from.element!, to.element!, depth);
  }
  if (to.kind !== "class" || (from.kind !== "class" && from.rank === 0)) return false;
  if (to.isInterface) return implementsInterface(from, to, depth);
  if (to.nullableOf) return from === to.nullableOf;
  return to === to.system.object || from.extends(to) || isVariantOf(from, to, depth);
}

function implementsInterface(from: Type, to: Type, depth: number): boolean {
  const { interfaces } = from;
  if (interfaces.includes(to)) return true;
  if (to.typeArgs.length === 0) return false;
  if (from.kind === "szarray" && interfaces.some((type) => type.definition === to.definition)) {
    return areElementsCompatible(from.element!, to.typeArgs[0], depth);
  }
  return isVariantOf(from, to, depth) || interfaces.some((type) => isVariantOf(type, to, depth));
}

/** Whether two instances of one generic type differ only as its variance allows. */
export function isVariantOf(from: Type, to: Type, depth = 0): boolean {
  if (from.definition !== to.definition) return false;
  return to.definition.typeArgs.every(({ parameter }, i) => {
    const given = from.typeArgs[i];
    const wanted = to.typeArgs[i];
    if (given === wanted) return true;
    if (parameter!.flags & GenericParamAttributes.Covariant) return isReferenceTo(given, wanted, depth);
    return (parameter!.flags & GenericParamAttributes.Contravariant) !== 0 && isReferenceTo(wanted, given, depth);
  });
}

function isReferenceTo(from: Type, to: Type, depth: number): boolean {
  return from.storage === "ref" && to.storage === "ref" && isAssignable(from, to, depth + 1);
}

/** Whether an array of `from` is also an array of `to`. */
export function areElementsCompatible(from: Type, to: Type, depth = 0): boolean {
  return from.storage === "ref" ? isReferenceTo(from, to, depth) : reduced(from) === reduced(to);
}

function reduced(type: Type): Type {
  const { underlying } = type;
  const twin = signedTwin[underlying.primitive];
  return twin === undefined ? underlying : type.system.primitive(twin);
}
