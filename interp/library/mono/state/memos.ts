// Reflection asks the same few questions over and over, and a call into the host costs more than the rest of such code.
// So each object that stands for a type or member has hidden words after its fields, where optimised code keeps the
// answers. An answer is a small integer or a permanent object, so the collector need not see these words.
import type { Type } from "../../../types/type.ts";

const methodMemos = ["get_Attributes", "get_DeclaringType", "get_ContainsGenericParameters", "GetParametersInternal"];

/** The word that holds the id of the method that InternalInvoke is to call instead. */
export const invokerMemo = "invoker";

/** The words that hold the last type that was found assignable to this one, and the last that was not. */
export const assignableMemos = ["assignable", "unassignable"];

/** By the class that holds them. Each is a method of that class or, with a prefix, a static one that takes its object. */
export const memos: Readonly<Record<string, readonly string[] | undefined>> = {
  RuntimeType: [
    ...assignableMemos,
    "get_Name",
    "IsValueTypeImpl",
    "get_IsEnum",
    "get_ContainsGenericParameters",
    "GetTypeCodeImplInternal",
    "RuntimeTypeHandle.GetAttributes",
    "RuntimeTypeHandle.GetCorElementType",
    "RuntimeTypeHandle.GetBaseType",
    "RuntimeTypeHandle.GetElementType",
    "RuntimeTypeHandle.GetGenericTypeDefinition_impl",
    "RuntimeTypeHandle.HasInstantiation",
    "RuntimeTypeHandle.IsGenericVariable",
    "RuntimeTypeHandle.IsGenericTypeDefinition",
    "Enum.InternalGetUnderlyingType",
  ],
  RuntimeMethodInfo: [...methodMemos, "get_ReturnType", invokerMemo],
  RuntimeConstructorInfo: [...methodMemos, invokerMemo],
  RuntimeFieldInfo: ["get_DeclaringType"],
};

/** The bytes that the objects of a class have for them. */
export function memoSize({ name, module, system }: Type): number {
  return module.assembly === system.corlib && Object.hasOwn(memos, name) ? 4 * memos[name]!.length : 0;
}

export function memoOffset(holder: Type, memo: string): number {
  return holder.layout.size - 4 * (memos[holder.name]!.indexOf(memo) + 1);
}
