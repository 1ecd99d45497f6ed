import { CallingConvention, MethodImplAttributes } from "../../../../metadata/index.ts";
import { baseOf } from "../../../types/constraints.ts";
import type { Method } from "../../../types/method.ts";
import { findOverridden } from "../../../types/overrides.ts";
import type { Type } from "../../../types/type.ts";
import { callers } from "../callers.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls, type NativeTable } from "../native-tables.ts";
import { fillStruct } from "./values/structs.ts";

/** System.Reflection.CallingConventions */
const enum Convention {
  Standard = 1,
  VarArgs = 2,
  HasThis = 0x20,
}

/** System.Reflection.ExceptionHandlingClauseOptions */
const clauseFlags = { catch: 0, filter: 1, finally: 2, fault: 4 } as const;

/** The base class of `type`, or `type` itself, that has the same definition as `owner`. */
export function ancestorLike(type: Type, owner: Type): Type | undefined {
  let at: Type | undefined = type;
  while (at && at.definition !== owner.definition) at = baseOf(at);
  return at;
}

/** The arguments of a MethodBody's constructor, in order. */
type BodyParts = [
  clauses: number,
  locals: number,
  il: number,
  initLocals: boolean,
  localsToken: number,
  maxStack: number,
];

/** `prefix` starts the names of the library's classes for clauses and locals. Undefined for a method without IL. */
export function bodyParts(rt: LibraryParts, method: Method, prefix: string): BodyParts | undefined {
  const { objects } = rt;
  const body = method.def.implFlags & MethodImplAttributes.CodeTypeMask ? undefined : method.def.body?.();
  const code = body && method.def.code();
  if (!body || !code) return undefined;
  const create = (name: string, fields: Record<string, unknown>): number =>
    objects.assign(objects.newObject(`System.Reflection.${prefix}${name}`), fields);
  const caught = body.clauses.map(
    ({ classToken }) => classToken && objects.typeObject(code.scope.resolveType(classToken, method)),
  );
  const locals = code
    .locals(method)
    .map(({ type, pinned }, position) =>
      create("LocalVariableInfo", { type: objects.typeObject(type), is_pinned: pinned, position }),
    );
  const clauses = body.clauses.map((clause, i) =>
    create("ExceptionHandlingClause", {
      catch_type: caught[i],
      filter_offset: clause.filterOffset,
      flags: clauseFlags[clause.kind],
      try_offset: clause.tryOffset,
      try_length: clause.tryLength,
      handler_offset: clause.handlerOffset,
      handler_length: clause.handlerLength,
    }),
  );
  return [
    objects.vectorFrom("System.Reflection.ExceptionHandlingClause", clauses),
    objects.vectorFrom("System.Reflection.LocalVariableInfo", locals),
    objects.newBytes(body.code),
    body.initLocals,
    body.localsToken,
    body.maxStack,
  ];
}

function methodBase({ library: { mirrors } }: LibraryParts): NativeTable {
  return { get_metadata_token: (self: number) => mirrors.methodFrom(self).def.token };
}

export const methods = [
  internalCalls("System.Reflection.MethodBase", (rt) => ({
    GetCurrentMethod() {
      const [caller] = callers(rt);
      return caller && rt.library.mirrors.method(caller.definition);
    },
  })),
  internalCalls("System.Reflection.RuntimeConstructorInfo", methodBase),
  internalCalls("System.Reflection.RuntimeMethodInfo", (rt) => {
    const { types, objects, memory } = rt;
    const { mirrors } = rt.library;
    const of = (object: number): Method => mirrors.methodFrom(object);
    return {
      ...methodBase(rt),
      get_name: (self: number) => of(self).name,
      get_IsGenericMethod: (self: number) => of(self).methodArgs.length > 0,
      get_IsGenericMethodDefinition: (self: number) =>
        of(self).methodArgs.length > 0 && of(self).uninstantiated === of(self),
      GetGenericArguments: (self: number) => mirrors.types(of(self).methodArgs),
      GetGenericMethodDefinition_impl(self: number) {
        const method = of(self);
        if (method.methodArgs.length === 0) return 0;
        return method.uninstantiated === method ? self : mirrors.method(method.uninstantiated);
      },
      GetMethodFromHandleInternalType_native(handle: number, typeHandle: number, checksType: boolean) {
        const method = fromHandle(types.methods, handle);
        if (typeHandle === 0) return mirrors.method(method);
        const type = fromHandle(types.types, typeHandle);
        if (!checksType || type === method.owner) return mirrors.method(method, type);
        const owner = ancestorLike(type, method.owner);
        if (!owner) return 0;
        const found = owner.methodFor(method.def);
        return mirrors.method(method.uninstantiated === method ? found : found.instantiate(method.methodArgs), type);
      },
      get_base_method(self: number, toTheRoot: boolean) {
        let base = findOverridden(of(self).uninstantiated);
        for (let next = base; toTheRoot && next; next = findOverridden(next)) base = next;
        return mirrors.method(base ?? of(self));
      },
      GetPInvoke(self: number, flags: number, entryPoint: number, library: number) {
        const found = of(self).def.nativeImport();
        memory.setWord(flags, found?.flags ?? 0);
        objects.write(entryPoint, types.string, found?.entryPoint);
        objects.write(library, types.string, found?.library);
      },
    };
  }),
  internalCalls("System.Reflection.MonoMethodInfo", (rt) => ({
    get_method_attributes: (handle: number) => fromHandle(rt.types.methods, handle).def.flags,
    get_method_info(handle: number, result: number) {
      const { owner, def, signature } = fromHandle(rt.types.methods, handle);
      const isVararg = signature.callingConvention === CallingConvention.VarArg;
      fillStruct(rt, result, "System.Reflection.MonoMethodInfo", {
        parent: rt.objects.typeObject(owner),
        ret: rt.objects.typeObject(signature.returnType),
        attrs: def.flags,
        iattrs: def.implFlags,
        callconv: (isVararg ? Convention.VarArgs : Convention.Standard) | (signature.hasThis ? Convention.HasThis : 0),
      });
    },
  })),
  internalCalls("System.RuntimeMethodHandle", ({ types }) => ({
    GetFunctionPointer: (handle: number) => fromHandle(types.methods, handle).id,
  })),
];
