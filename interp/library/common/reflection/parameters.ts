import { makeToken, ParamAttributes, TableId } from "../../../../metadata/index.ts";
import type { Steps } from "../../../execute/steps.ts";
import { constantOf } from "../../../types/annotations.ts";
import type { ParameterDefinition } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";
import { boxConstant, marshalAttribute, modifierTypes } from "./constants.ts";

/** The method whose parameters a member shows: its own, or a property's accessor. Undefined for a builder. */
export function methodBehind(rt: LibraryParts, member: number): Method | undefined {
  const { mirrors } = rt.library;
  const { name } = rt.objects.typeOf(member);
  if (name === "RuntimeMethodInfo" || name === "RuntimeConstructorInfo") return mirrors.methodFrom(member);
  if (name !== "RuntimePropertyInfo") return undefined;
  const { owner, def } = mirrors.propertyFrom(member);
  const accessor = def.getter ?? def.setter;
  return accessor && owner.methodFor(accessor);
}

/** What a ParameterInfo stands for. */
export function parameterFrom(rt: LibraryParts, object: number): [Method, ParameterDefinition] | undefined {
  const method = methodBehind(rt, rt.objects.get(object, "MemberImpl"));
  const def = method && method.def.parameter?.(rt.objects.get(object, "PositionImpl") + 1);
  return def && [method, def];
}

/** Makes the native that gives a method's ParameterInfo[], the same one each time. */
export function parameterLists(rt: LibraryParts): (handle: number, member: number) => number | Steps<number> {
  const { objects, types } = rt;
  const { mirrors } = rt.library;
  /** By the permanent object of the method. */
  const lists = new Map<number, number>();
  const placeholders = ["System.DBNull", "System.Reflection.Missing"].map((name) => types.core(name));

  function defaultValue(method: Method, index: number, def: ParameterDefinition | undefined): number {
    const constant = def && def.flags & ParamAttributes.HasDefault ? constantOf(method.module, def) : undefined;
    if (constant) return boxConstant(rt, constant, method.signature.params[index]);
    const placeholder = placeholders[def && def.flags & ParamAttributes.Optional ? 1 : 0];
    return rt.memory.word(rt.statics.addressOf(placeholder.field("Value")));
  }

  function* describe(method: Method, member: number): Steps<number> {
    const { params } = method.signature;
    if (params.length > 0) for (const type of placeholders) yield* rt.classes.initialize(type);
    const list = params.map((type, index) => {
      const def = method.def.parameter?.(index + 1);
      return objects.assign(objects.newObject("System.Reflection.RuntimeParameterInfo"), {
        NameImpl: def?.name,
        ClassImpl: objects.typeObject(type),
        PositionImpl: index,
        AttrsImpl: def?.flags ?? 0,
        DefaultValueImpl: defaultValue(method, index, def),
        MemberImpl: member,
        marshalAs: marshalAttribute(rt, method.module, def),
      });
    });
    lists.set(member, mirrors.permanentVector("System.Reflection.ParameterInfo", list));
    return lists.get(member)!;
  }

  return (handle, given) => {
    const known = lists.get(given);
    if (known) return known;
    const method = fromHandle(types.methods, handle);
    const member = mirrors.method(method, mirrors.reflectedTypeOf(given));
    return lists.get(member) ?? describe(method, member);
  };
}

export const parameters = [
  internalCalls("System.Reflection.MonoMethodInfo", (rt) => {
    const { types } = rt;
    return {
      get_parameter_info: parameterLists(rt),
      get_retval_marshal(handle: number) {
        const method = fromHandle(types.methods, handle);
        return marshalAttribute(rt, method.module, method.def.parameter?.(0));
      },
    };
  }),
  internalCalls("System.Reflection.RuntimeParameterInfo", (rt) => ({
    GetMetadataToken: (self: number) => parameterFrom(rt, self)?.[1].token ?? makeToken(TableId.Param, 0),
    GetTypeModifiers(_type: number, member: number, position: number, optional: boolean) {
      const method = methodBehind(rt, member);
      return method ? modifierTypes(rt, method.modifiersAt(position + 1), optional) : 0;
    },
  })),
];
