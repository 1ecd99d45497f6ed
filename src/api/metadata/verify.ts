// mono/metadata/verify.h. It reports what the runtime itself would refuse to run, and what ECMA-335 never verifies. It
// does not follow the classes of object references, so an empty list is no proof of type safety.
import { ManagedError } from "../../../interp/errors.ts";
import { buildBody } from "../../../interp/ir/translate/build.ts";
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import type { MethodCode } from "../../../interp/types/definitions.ts";
import type { Method } from "../../../interp/types/method.ts";
import { BadImageError } from "../../../metadata/index.ts";
import {
  MONO_VERIFY_ALL,
  MONO_VERIFY_ERROR,
  MONO_VERIFY_FAIL_FAST,
  MONO_VERIFY_NOT_VERIFIABLE,
} from "../constants/enums.ts";
import { integer, list as checkList } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoMethod } from "../core/handle-kinds.ts";
import { sessionOf } from "../core/opaque.ts";
import { methodOf } from "../core/wrapping.ts";

export interface MonoVerifyInfo {
  readonly message: string;
  /** MONO_VERIFY_ERROR or MONO_VERIFY_NOT_VERIFIABLE. */
  readonly status: number;
}

const neverVerifiable = ["localloc", "calli", "jmp", "cpblk", "initblk", "no."];

function unverifiable(method: Method, code: MethodCode): string[] {
  const variables = [...method.signature.params, ...code.locals(method).map(({ type }) => type)];
  return [
    ...variables
      .filter(({ kind }) => kind === "ptr")
      .map((type) => `${method} has a variable of the unmanaged pointer type ${type}.`),
    ...code.instructions
      .filter(({ opcode }) => neverVerifiable.includes(opcode.name))
      .map(
        ({ opcode, offset }) =>
          `${opcode.name} is not verifiable, at IL_${offset.toString(16).padStart(4, "0")} of ${method}.`,
      ),
  ];
}

function problemsOf(rt: Runtime, method: Method): MonoVerifyInfo[] {
  const invalid = (error: ManagedError | BadImageError): MonoVerifyInfo => ({
    message: error instanceof ManagedError ? (error.args[0] ?? error.className) : error.message,
    status: MONO_VERIFY_ERROR,
  });
  try {
    const code = method.def.code();
    if (!code) return [];
    // Generic code is translated once for each instance, so that for objects stands for them all.
    const objects = (parameters: readonly unknown[]): typeof method.typeArgs => parameters.map(() => rt.types.object);
    const owner = method.owner.isOpen
      ? rt.types.instantiate(method.owner.definition, objects(method.typeArgs))
      : method.owner;
    const closed = method.isOpen ? owner.methodFor(method.def).instantiate(objects(method.methodArgs)) : method;
    const before = rt.code.errors.length;
    buildBody(rt, closed, code, { methodHeat: rt.tiers.methodHeat, loopHeat: rt.tiers.loopHeat });
    return [
      ...rt.code.errors.slice(before).map(invalid),
      ...unverifiable(method, code).map((message) => ({ message, status: MONO_VERIFY_NOT_VERIFIABLE })),
    ];
  } catch (error) {
    if (!(error instanceof ManagedError || error instanceof BadImageError)) throw error;
    return [invalid(error)];
  }
}

/** The problems of a method's IL. With MONO_VERIFY_FAIL_FAST in `level`, only the first. */
export const mono_method_verify = checked(
  "mono_method_verify",
  (method: MonoMethod, level: number = MONO_VERIFY_ALL): MonoVerifyInfo[] => {
    const target = methodOf(method);
    return problemsOf(sessionOf(method).unrestricted, target).slice(
      0,
      integer(level, "level") & MONO_VERIFY_FAIL_FAST ? 1 : undefined,
    );
  },
);

/** The list is plain data, which JavaScript frees. */
export const mono_free_verify_list = checked(
  "mono_free_verify_list",
  (list: readonly MonoVerifyInfo[]): void => void checkList(list, "list"),
);
