// What recording generic instantiations, and compiling them before they run, needs beyond Mono's public headers.
import { ManagedError, ThrownObject } from "../../../interp/errors.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { checked } from "../core/checked.ts";
import { type MonoClass, type MonoMethod, MonoType } from "../core/handle-kinds.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { classOf, methodOf, wrap } from "../core/wrapping.ts";

const handlesOf = (session: Session, types: readonly Type[]): MonoType[] =>
  types.map((type) => wrap(MonoType, session, type));

/** A class's type arguments, as mono_class_inflate_generic_type takes them. */
export const mono_class_get_context = checked("mono_class_get_context", (klass: MonoClass) => {
  const { typeArgs } = classOf(klass);
  return { class_inst: handlesOf(sessionOf(klass), typeArgs), method_inst: [] as MonoType[] };
});

/** The type arguments of a method and of its class, as mono_class_inflate_generic_method takes them. */
export const mono_method_get_context = checked("mono_method_get_context", (method: MonoMethod) => {
  const { owner, methodArgs } = methodOf(method);
  return {
    class_inst: handlesOf(sessionOf(method), owner.typeArgs),
    method_inst: handlesOf(sessionOf(method), methodArgs),
  };
});

/** Compiles methods as if they were hot, and returns how many. It passes over those that have no IL or cannot run. */
export const compileMethods = checked("compileMethods", (methods: readonly MonoMethod[]): number => {
  const session = currentSession();
  const { tiers, promotion } = session.unrestricted;
  const isPrepared = (method: Method): boolean => {
    try {
      if (!tiers.baselineOf(method) && tiers.codeOf(method)) tiers.prepare(method);
    } catch (error) {
      // The program meets the same error if it calls the method.
      if (!(error instanceof ManagedError || error instanceof ThrownObject)) throw error;
    }
    return tiers.baselineOf(method) !== undefined;
  };
  const prepared = Array.from(methods, (method, i) => methodOf(method, `methods[${i}]`, session)).filter(isPrepared);
  promotion.compileNow(prepared);
  return prepared.length;
});
