// mono/metadata/object.h: running Main, and its arguments.
import { ImageAssembly } from "../../../interp/loading/assembly.ts";
import { callback, texts } from "../core/arguments.ts";
import { catching, invoke } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import type { MonoDomain, MonoMethod } from "../core/handle-kinds.ts";
import { typeError } from "../core/misuse.ts";
import type { MonoArray, MonoObject } from "../core/mono-object.ts";
import { boxedValue, objectType, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { endProgram } from "../core/startup/program.ts";
import type { Out } from "../core/types.ts";
import { checkDomain, methodOf } from "../core/wrapping.ts";

function execMain(method: MonoMethod, args: MonoArray | null, exc?: Out<MonoObject>): number {
  const main = methodOf(method);
  const session = sessionOf(method);
  const program = session.rt.library.program;
  const { assembly } = main.module;
  if (!main.isStatic) throw typeError(`method ${main} is not static`);
  if (assembly instanceof ImageAssembly) program.assembly ??= assembly;
  if (program.assembly?.location) session.rt.library.configureApplication(program.assembly.location);
  const result = session.run(
    catching(session, invoke(session, main, null, main.signature.params.length > 0 ? [args] : []), exc),
  );
  if (exc?.value) return -1;
  if (result) program.exitCode = Number(boxedValue(result, objectType(result))) | 0;
  return result ? program.exitCode : 0;
}

/** Gives what Main returns: 0 if that is void, and -1 after an exception. */
export const mono_runtime_exec_main = checked("mono_runtime_exec_main", execMain);

const stringArray = (session: Session, values: readonly string[]): MonoArray =>
  rooted(session, session.unrestricted.objects.vectorFrom(session.rt.types.string, values))!;

/** `argv` starts with the program's name. */
export const mono_runtime_run_main = checked(
  "mono_runtime_run_main",
  (method: MonoMethod, argv: readonly string[], exc?: Out<MonoObject>): number => {
    methodOf(method);
    sessionOf(method).rt.library.program.commandLine = texts(argv, "argv");
    return execMain(method, stringArray(sessionOf(method), argv.slice(1)), exc);
  },
);

export const mono_runtime_set_main_args = checked("mono_runtime_set_main_args", (argv: readonly string[]): number => {
  currentSession().rt.library.program.commandLine = texts(argv, "argv");
  return 0;
});

export const mono_runtime_get_main_args = checked("mono_runtime_get_main_args", (): MonoArray =>
  stringArray(currentSession(), currentSession().rt.library.program.commandLine),
);

/** Runs `main_func`, and then waits for the foreground threads as mono_thread_manage does. */
export const mono_runtime_exec_managed_code = checked(
  "mono_runtime_exec_managed_code",
  <Data>(domain: MonoDomain, main_func: (main_args: Data) => void, main_args?: Data): void => {
    const session = checkDomain(domain);
    callback(main_func, "main_func")(main_args as Data);
    endProgram(session);
  },
);
