// What .NET's library asks about members in a way of its own.
import type { TypeSig } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { construct, type Steps } from "../../../execute/steps.ts";
import { ImageFieldDefinition, ImageMethodDefinition } from "../../../loading/image-definitions.ts";
import { readModifiers } from "../../../loading/image-members.ts";
import type { CustomModifier } from "../../../types/definitions.ts";
import type { Field } from "../../../types/field.ts";
import { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { fromHandle } from "../../common/mirrors.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { modifierTypes } from "../../common/reflection/constants.ts";
import { setFieldValue } from "../../common/reflection/fields.ts";
import { bodyParts } from "../../common/reflection/methods.ts";
import { resolveSignature } from "../../common/reflection/modules.ts";
import { methodBehind } from "../../common/reflection/parameters.ts";
import { unboxed } from "../../common/reflection/values/boxing.ts";
import { checkConstraints } from "./types.ts";

/** As dotnet lists them: instance fields, statics, thread statics, constants. */
export function fieldsInOrder({ fields }: Type): readonly Field[] {
  const rank = (field: Field): number =>
    field.isLiteral ? 3 : !field.isStatic ? 0 : field.def.isThreadStatic() ? 2 : 1;
  return fields.toSorted((a, b) => rank(a) - rank(b));
}

/** The modifiers of one argument of the generic type that a signature names. */
function argumentModifiers(member: Method | Field, sig: TypeSig | undefined, index: number): readonly CustomModifier[] {
  while (sig && "element" in sig && typeof sig.element === "object") sig = sig.element;
  const context = member instanceof Method ? member : member.owner;
  return sig?.kind === "generic" ? readModifiers(member.owner.module, sig.args[index], context) : [];
}

/** Position 0 is the return value. A negative `argument` asks about the whole type. */
function parameterModifiers(method: Method, position: number, argument: number): readonly CustomModifier[] {
  if (argument < 0) return method.modifiersAt(position);
  const sig = method.def instanceof ImageMethodDefinition ? method.def.sig : undefined;
  return argumentModifiers(method, position === 0 ? sig?.returnType : sig?.params[position - 1], argument);
}

function* refuseReadOnly(rt: LibraryParts, { owner, name }: Field): Steps {
  yield* rt.classes.initialize(owner);
  // Its own static constructor may still set it.
  if (!rt.classes.isInitialized(owner)) return;
  const message = `Cannot set initonly static field '${name}' after type '${owner}' is initialized.`;
  throw new ManagedError("System.FieldAccessException", message);
}

/** The tables whose rows have a signature. */
const signedTables = ["Field", "MethodDef", "MemberRef", "StandAloneSig", "TypeSpec"] as const;

export const netMembers = [
  internalCalls("System.Reflection.RuntimeMethodInfo", (rt) => {
    const { mirrors } = rt.library;
    return {
      MakeGenericMethod_impl(self: number, list: number) {
        const generic = mirrors.methodFrom(self);
        const methodArgs = mirrors.typesFrom(list);
        checkConstraints(generic, methodArgs, { typeArgs: generic.typeArgs, methodArgs });
        return mirrors.method(generic.instantiate(methodArgs), mirrors.reflectedTypeOf(self));
      },
      GetMethodBodyInternal(handle: number) {
        const parts = bodyParts(rt, fromHandle(rt.types.methods, handle), "Runtime");
        return (
          parts && construct(rt, rt.types.core("System.Reflection.RuntimeMethodBody").method(".ctor", 6), ...parts)
        );
      },
    };
  }),
  internalCalls("System.Reflection.RuntimeFieldInfo", (rt) => {
    const { mirrors } = rt.library;
    function* setReadOnly(self: number, value: number): Steps {
      const field = mirrors.fieldFrom(self);
      yield* refuseReadOnly(rt, field);
      rt.objects.write(rt.statics.addressOf(field), field.type, unboxed(rt, field.type, value));
    }
    return {
      SetValueInternal(self: number, target: number, value: number) {
        const { isStatic, isReadOnly } = mirrors.fieldFrom(self);
        return isStatic && isReadOnly ? setReadOnly(self, value) : setFieldValue(rt, self, target, value);
      },
      GetTypeModifiers(self: number, optional: boolean, argument: number) {
        const field = mirrors.fieldFrom(self);
        const sig = field.def instanceof ImageFieldDefinition ? field.def.sig : undefined;
        return modifierTypes(rt, argument < 0 ? field.modifiers : argumentModifiers(field, sig, argument), optional);
      },
    };
  }),
  internalCalls("System.RuntimeFieldHandle", ({ objects, types }) => ({
    GetFieldDataReferenceInternal: (target: number, handle: number) =>
      objects.fieldAddress(target, fromHandle(types.fields, handle)),
  })),
  internalCalls("System.Reflection.RuntimeParameterInfo", (rt) => ({
    GetTypeModifiers(_type: number, member: number, position: number, optional: boolean, argument: number) {
      const method = methodBehind(rt, member);
      return method && modifierTypes(rt, parameterModifiers(method, position + 1, argument), optional);
    },
  })),
  internalCalls("System.Reflection.RuntimePropertyInfo", (rt) => ({
    GetTypeModifiers(self: number, optional: boolean, argument: number) {
      const method = methodBehind(rt, self);
      if (!method) return 0;
      const position = rt.library.mirrors.propertyFrom(self).def.getter ? 0 : method.signature.params.length;
      return modifierTypes(rt, parameterModifiers(method, position, argument), optional);
    },
  })),
  internalCalls("System.Reflection.RuntimeModule", (rt) => ({
    ResolveSignature: (handle: number, token: number, error: number) =>
      resolveSignature(rt, fromHandle(rt.library.mirrors.modules, handle), token, signedTables, error),
  })),
];
