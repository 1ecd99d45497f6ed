// What .NET's library asks about members in a way of its own.
import type { TypeSig } from "../../../../metadata/index.ts";
import { ManagedError, ThrownObject } from "../../../errors.ts";
import { construct, exceptionObject, type Steps } from "../../../execute/steps.ts";
import { ImageFieldDefinition, ImageMethodDefinition } from "../../../loading/image-definitions.ts";
import { readModifiers } from "../../../loading/image-members.ts";
import type { CustomModifier } from "../../../types/definitions.ts";
import type { Field } from "../../../types/field.ts";
import { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { fromHandle, isConstructor } from "../../common/mirrors.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { modifierTypes } from "../../common/reflection/constants.ts";
import { getFieldValue, setFieldValue } from "../../common/reflection/fields.ts";
import type { MemberOrder } from "../../common/reflection/member-lists.ts";
import { bodyParts } from "../../common/reflection/methods.ts";
import { resolveSignature } from "../../common/reflection/modules.ts";
import { methodBehind, parameterLists } from "../../common/reflection/parameters.ts";
import { boxForReflection, unboxed } from "../../common/reflection/values/boxing.ts";
import { checkConstraints } from "./types.ts";

const fieldRank = (field: Field): number =>
  field.isLiteral ? 3 : !field.isStatic ? 0 : field.def.isThreadStatic() ? 2 : 1;

/** Instance fields come first, then statics, thread statics and constants. An array's Address follows its Set. */
export const dotnetOrder: MemberOrder = {
  fields: ({ fields }) => fields.toSorted((a, b) => fieldRank(a) - fieldRank(b)),
  methods: ({ methods, rank }) =>
    rank === 0 ? methods : methods.toSorted((a, b) => Number(a.name === "Address") - Number(b.name === "Address")),
};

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

/** Runs a field's static constructor, whose failure reflection wraps. */
function* initializeOwner(rt: LibraryParts, { owner }: Field): Steps {
  try {
    yield* rt.classes.initialize(owner);
  } catch (error) {
    const inner = yield* exceptionObject(rt, error);
    const constructor = rt.types.core("System.Reflection.TargetInvocationException").method(".ctor", ["Exception"]);
    throw new ThrownObject(yield* construct(rt, constructor, inner));
  }
}

function* getStatic(rt: LibraryParts, field: Field): Steps<number> {
  yield* initializeOwner(rt, field);
  return boxForReflection(rt, field.type, rt.statics.addressOf(field));
}

function* setStatic(rt: LibraryParts, field: Field, value: number): Steps {
  const { owner, name, type } = field;
  yield* initializeOwner(rt, field);
  // Its own static constructor may still set it.
  if (field.isReadOnly && rt.classes.isInitialized(owner)) {
    const message = `Cannot set initonly static field '${name}' after type '${owner}' is initialized.`;
    throw new ManagedError("System.FieldAccessException", message);
  }
  rt.objects.write(rt.statics.addressOf(field), type, unboxed(rt, type, value));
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
    return {
      GetValueInternal(self: number, target: number) {
        const field = mirrors.fieldFrom(self);
        const needsConstructor = field.isStatic && !field.isLiteral && !rt.classes.mayUse(field.owner);
        return needsConstructor ? getStatic(rt, field) : getFieldValue(rt, self, target);
      },
      SetValueInternal(self: number, target: number, value: number) {
        const field = mirrors.fieldFrom(self);
        return field.isStatic ? setStatic(rt, field, value) : setFieldValue(rt, self, target, value);
      },
      GetTypeModifiers(self: number, optional: boolean, argument: number) {
        const field = mirrors.fieldFrom(self);
        const sig = field.def instanceof ImageFieldDefinition ? field.def.sig : undefined;
        return modifierTypes(rt, argument < 0 ? field.modifiers : argumentModifiers(field, sig, argument), optional);
      },
    };
  }),
  internalCalls("System.Reflection.MonoMethodInfo", (rt) => {
    const listOf = parameterLists(rt);
    function* copyLater(steps: Steps<number>): Steps<number> {
      return rt.objects.clone(yield* steps);
    }
    return {
      /** The library copies a method's list for the program, but hands out a constructor's as it is. */
      get_parameter_info(handle: number, member: number) {
        const list = listOf(handle, member);
        if (!isConstructor(fromHandle(rt.types.methods, handle))) return list;
        return typeof list === "number" ? rt.objects.clone(list) : copyLater(list);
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
