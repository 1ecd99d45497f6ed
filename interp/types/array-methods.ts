import { MethodImplAttributes } from "../../metadata/index.ts";
import type { Method } from "./method.ts";
import { signatureOf, SyntheticDefinition } from "./synthetic.ts";
import type { Type } from "./type.ts";

/** The constructors and accessors of ECMA-335 II.14.2. */
export function makeArrayMethods(array: Type): Method[] {
  const { system, rank } = array;
  const element = array.element!;
  const integers = (count: number): Type[] => new Array<Type>(count).fill(system.int32);
  const method = (name: string, returnType: Type, params: Type[]): Method => {
    const signature = signatureOf(true, returnType, params);
    return array.methodFor(new SyntheticDefinition(name, signature, undefined, MethodImplAttributes.Runtime));
  };
  // A second constructor takes lower bounds too, or for a vector of vectors the length of the inner ones.
  const arities = array.kind === "array" || element.kind === "szarray" ? [rank, 2 * rank] : [rank];
  return [
    ...arities.map((arity) => method(".ctor", system.void, integers(arity))),
    method("Get", element, integers(rank)),
    method("Address", system.byrefTo(element), integers(rank)),
    method("Set", system.void, [...integers(rank), element]),
  ];
}
