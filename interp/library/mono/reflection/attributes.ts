import { construct } from "../../../execute/steps.ts";
import { isAssignable } from "../../../types/casting.ts";
import { Field } from "../../../types/field.ts";
import { attributeCalls } from "../../common/reflection/attributes.ts";

export const monoAttributes = attributeCalls({
  finder: "System.MonoCustomAttrs",
  data: "System.Reflection.CustomAttributeData",
  element: "System.Object",
  matches: (type, wanted) => isAssignable(type, wanted),
  *describe(rt, args) {
    const { mirrors } = rt.library;
    const typedArgument = rt.types.core("System.Reflection.CustomAttributeTypedArgument").method(".ctor", 2);
    const namedArgument = rt.types
      .core("System.Reflection.CustomAttributeNamedArgument")
      .method(".ctor", ["MemberInfo", "Object"]);
    const result: [number[], number[]] = [[], []];
    for (const [i, value] of args.fixed.entries()) {
      const type = value.value === null ? args.method.signature.params[i] : value.type;
      result[0].push(yield* construct(rt, typedArgument, mirrors.type(type), args.boxed(value)));
    }
    for (const [member, value] of args.named) {
      const info = member instanceof Field ? mirrors.field(member) : mirrors.property(member);
      result[1].push(yield* construct(rt, namedArgument, info, args.boxed(value)));
    }
    return result;
  },
});
