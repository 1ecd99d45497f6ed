// What .NET's library asks about a type. Where Mono's runtime and dotnet's differ, the answer is dotnet's.
import { CallingConvention, escapeTypeName, makeToken, TableId, TypeAttributes } from "../../../../metadata/index.ts";
import { argumentError } from "../../../errors.ts";
import { isByRefLike } from "../../../types/annotations.ts";
import { satisfiesConstraints } from "../../../types/constraints.ts";
import type { GenericContext, Signature } from "../../../types/definitions.ts";
import { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { declaringMethod, declaringTypeOf, keptText, namespaceOf } from "../../common/reflection/runtime-type.ts";
import { canAssign, isSubclass, onType } from "../../common/reflection/type-handle.ts";
import { pointerArray } from "../../common/reflection/values/structs.ts";
import { nameOf } from "../../common/reflection/values/type-names.ts";
import { refusal } from "../../common/refusals.ts";

function spellPointer({ returnType, params }: Signature): string {
  return `${displayName(returnType)}(${params.map(displayName).join(", ")})`;
}

export const displayName = (type: Type): string => nameOf(type, "display", spellPointer);

function simpleName(type: Type): string {
  if (type.element) return simpleName(type.element) + type.suffix;
  return type.kind === "fnptr" ? "" : escapeTypeName(type.name);
}

/** Those of the base class come first, and each interface before those that it extends. */
function interfacesInOrder(type: Type): Type[] {
  const constraints = type.parameter?.constraints();
  if (constraints) {
    const all = constraints.flatMap((other) => [...(other.isInterface ? [other] : []), ...interfacesInOrder(other)]);
    return [...new Set(all)];
  }
  return [...new Set([...(type.depth > 0 ? interfacesInOrder(type.parent!) : []), ...type.interfaces])];
}

/** GenericParameterAttributes.AllowByRefLike */
const allowsByRefLike = 0x20;

/** Throws unless each argument may stand for its parameter. `context` holds the arguments. */
export function checkConstraints(generic: Type | Method, args: readonly Type[], context: GenericContext): void {
  const parameters = generic instanceof Method ? generic.methodArgs : generic.typeArgs;
  const at = args.findIndex(
    (arg, i) =>
      arg.kind === "fnptr" ||
      (isByRefLike(arg) && !(parameters[i].parameter!.flags & allowsByRefLike)) ||
      !satisfiesConstraints([parameters[i]], [arg], context),
  );
  if (at < 0) return;
  throw argumentError(
    `GenericArguments[${at}], '${args[at]}', on '${generic}' violates the constraint of type '${parameters[at]}'.`,
  );
}

const isUnmanaged = ({ callingConvention }: Signature): boolean =>
  callingConvention !== CallingConvention.Default && callingConvention !== CallingConvention.VarArg;

export const netTypes = [
  internalCalls("System.RuntimeType", (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    const on = onType(rt);
    const display = keptText(rt, displayName);
    return {
      GetName: keptText(rt, simpleName),
      GetNamespace: keptText(rt, (type) => namespaceOf(type) || null),
      getFullName: (self: number, isFull: boolean, isQualified: boolean) =>
        isFull ? nameOf(objects.typeFromObject(self), isQualified ? "qualified" : "full", spellPointer) : display(self),
      GetParentType: on((type) => mirrors.type(type.depth > 0 ? type.parent : undefined)),
      GetDeclaringType: on((type) => mirrors.type(declaringTypeOf(type))),
      GetDeclaringMethod: (self: number) => declaringMethod(rt, self),
      GetInterfaces: on((type) => mirrors.types(interfacesInOrder(type))),
      make_pointer_type: on((type) => mirrors.type(types.pointerTo(type))),
      MakeGenericType(genericObject: number, list: number) {
        const generic = objects.typeFromObject(genericObject).definition;
        const typeArgs = mirrors.typesFrom(list);
        checkConstraints(generic, typeArgs, { typeArgs, methodArgs: [] });
        return mirrors.type(types.instantiate(generic, typeArgs));
      },
      IsUnmanagedFunctionPointerInternal: on(({ signature }) => signature !== undefined && isUnmanaged(signature)),
      GetCallingConventionFromFunctionPointerInternal: on(({ signature }) => signature?.callingConvention ?? 0),
      FunctionPointerReturnAndParameterTypes: on(({ signature }) =>
        pointerArray(
          rt,
          [signature!.returnType, ...signature!.params].map(({ id }) => id),
        ),
      ),
      // The library asks by type, and pointers that differ only in their modifiers are one type.
      GetFunctionPointerTypeModifiers: refusal("reading the custom modifiers inside a function pointer's signature"),
    };
  }),
  internalCalls("System.RuntimeTypeHandle", (rt) => {
    const { objects } = rt;
    const on = onType(rt);
    const { Public, Sealed, Serializable } = TypeAttributes;
    return {
      GetAttributes: on((type) => type.def?.flags ?? (type.rank > 0 ? Public | Sealed | Serializable : Public)),
      GetMetadataToken: on((type) => (type.def ?? type.parameter)?.token ?? makeToken(TableId.TypeDef, 0)),
      GetMonoClass: on((type) => type.id),
      type_is_assignable_from: (to: number, from: number) =>
        canAssign(objects.typeFromObject(from), objects.typeFromObject(to)),
      is_subclass_of: (child: number, base: number) =>
        isSubclass(objects.typeFromObject(child), objects.typeFromObject(base)),
    };
  }),
  internalCalls("System.Enum", (rt) => ({
    InternalGetCorElementType: onType(rt)((type) => type.underlying.primitive),
  })),
];
