// mono/metadata/loader.h: the running thread's stack.
import { activationsOf } from "../../../interp/execute/frames.ts";
import { callback } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoMethod } from "../core/handle-kinds.ts";
import { currentSession } from "../core/session.ts";
import { wrap } from "../core/wrapping.ts";

/** The innermost method with IL on the running thread's stack. */
export const mono_method_get_last_managed = checked("mono_method_get_last_managed", (): MonoMethod | null => {
  const session = currentSession();
  for (const { method, ilOffset } of activationsOf(session.rt))
    if (ilOffset >= 0) return wrap(MonoMethod, session, method);
  return null;
});

/** Returning true ends the walk. `managed` is false for an internal call or a P/Invoke, whose `il_offset` is -1. */
export type MonoStackWalk<Data> = (
  method: MonoMethod,
  native_offset: number,
  il_offset: number,
  managed: boolean,
  data: Data,
) => boolean | void;

function walk<Data>(func: MonoStackWalk<Data>, data: Data, withIl: boolean): void {
  const session = currentSession();
  const { rt } = session;
  callback(func, "func");
  // The callback may run managed code, which moves the top of the stack.
  for (const { method, ilOffset, pc } of [...activationsOf(rt)]) {
    if (
      func(
        wrap(MonoMethod, session, method),
        pc - rt.code.bodyAt(pc)!.start,
        withIl ? ilOffset : -1,
        ilOffset >= 0,
        data,
      )
    )
      return;
  }
}

export const mono_stack_walk = checked("mono_stack_walk", <Data>(func: MonoStackWalk<Data>, user_data?: Data): void =>
  walk(func, user_data as Data, true),
);

export const mono_stack_walk_no_il = checked(
  "mono_stack_walk_no_il",
  <Data>(func: MonoStackWalk<Data>, user_data?: Data): void => walk(func, user_data as Data, false),
);
