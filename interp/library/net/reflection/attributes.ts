import { construct, type Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import { isAssignable } from "../../../types/casting.ts";
import { Field } from "../../../types/field.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { attributeCalls } from "../../common/reflection/attributes.ts";
import { ancestorLike } from "../../common/reflection/methods.ts";
import type { AttributeArguments, LoadedArgument } from "../../common/reflection/values/attribute-values.ts";

/** A boxed CustomAttributeTypedArgument. An array becomes a read-only list of them. */
function* typedArgument(rt: LibraryParts, args: AttributeArguments, argument: LoadedArgument): Steps<number> {
  const { objects, types } = rt;
  const type = types.core("System.Reflection.CustomAttributeTypedArgument");
  let value: number;
  if (Array.isArray(argument.value)) {
    const elements: number[] = [];
    for (const element of argument.value) elements.push((yield* typedArgument(rt, args, element)) + Offset.Data);
    const list = types.instantiate(types.core("System.Collections.ObjectModel.ReadOnlyCollection`1"), [type]);
    value = yield* construct(rt, list.method(".ctor", 1), objects.vectorFrom(type, elements));
  } else value = args.boxed(argument);
  return yield* construct(rt, type.method(".ctor", 2), objects.typeObject(argument.type), value);
}

export const netAttributes = attributeCalls({
  finder: "System.Reflection.CustomAttribute",
  data: "System.Reflection.RuntimeCustomAttributeData",
  element: "System.Attribute",
  matches: (type, wanted) =>
    wanted.isGenericDefinition ? ancestorLike(type, wanted) !== undefined : isAssignable(type, wanted),
  *describe(rt, args) {
    const { mirrors } = rt.library;
    const namedArgument = rt.types
      .core("System.Reflection.CustomAttributeNamedArgument")
      .method(".ctor", ["MemberInfo", "CustomAttributeTypedArgument"]);
    const result: [number[], number[]] = [[], []];
    for (const argument of args.fixed) result[0].push(yield* typedArgument(rt, args, argument));
    // As in dotnet, fields come before properties.
    const isField = ([member]: (typeof args.named)[number]): number => Number(member instanceof Field);
    for (const [member, argument] of args.named.toSorted((a, b) => isField(b) - isField(a))) {
      const { owner } = args.method;
      const info = member instanceof Field ? mirrors.field(member, owner) : mirrors.property(member, owner);
      const typed = yield* typedArgument(rt, args, argument);
      result[1].push(yield* construct(rt, namedArgument, info, typed + Offset.Data));
    }
    return result;
  },
});
