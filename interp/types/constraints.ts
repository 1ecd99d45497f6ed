// The constraints on generic parameters: ECMA-335 II.9.11.
import { GenericParamAttributes } from "../../metadata/index.ts";
import { isAssignable } from "./casting.ts";
import type { GenericContext } from "./definitions.ts";
import type { Type } from "./type.ts";

const { ReferenceTypeConstraint, NotNullableValueTypeConstraint, DefaultConstructorConstraint } =
  GenericParamAttributes;

/** The base class as reflection sees it, where a generic parameter has one too. */
export function baseOf(type: Type): Type | undefined {
  const { parameter, system } = type;
  if (!parameter) return type.depth > 0 ? type.parent : undefined;
  const named = parameter.constraints().find((other) => !other.isInterface && !other.parameter);
  return named ?? (parameter.flags & NotNullableValueTypeConstraint ? system.valueType : system.object);
}

/** Whether each argument may stand for its parameter. `context` holds the arguments. */
export function satisfiesConstraints(
  parameters: readonly Type[],
  args: readonly Type[],
  context: GenericContext,
): boolean {
  return args.every((arg, i) => {
    const parameter = parameters[i].parameter!;
    if (arg.kind === "byref" || arg.kind === "ptr" || arg === arg.system.void) return false;
    // The caller's own parameters are checked once they are known.
    if (arg.parameter) return true;
    const { flags } = parameter;
    if (flags & ReferenceTypeConstraint && arg.isValueType) return false;
    if (flags & NotNullableValueTypeConstraint && (!arg.isValueType || arg.nullableOf)) return false;
    if (flags & DefaultConstructorConstraint && !arg.isValueType) {
      if (arg.isAbstract || !arg.findMethod(".ctor", 0)?.isPublic) return false;
    }
    return parameter.constraints().every((type) => isAssignable(arg, arg.system.substitute(type, context)));
  });
}
