// mono/jit/jit.h, and the few functions of other headers that running a program takes. The command line imports this
// file alone, so it stays small.
import { BadImageError } from "../../../metadata/index.ts";
import { integer, optionalText, out, text, texts } from "../core/arguments.ts";
import { checked, checkedAsync } from "../core/checked.ts";
import { MonoAssembly, type MonoDomain } from "../core/handle-kinds.ts";
import { openAssembly } from "../core/loading/assemblies.ts";
import { currentSession } from "../core/session.ts";
import { startRuntime, stopRuntime } from "../core/startup/lifecycle.ts";
import { configureNext } from "../core/startup/options.ts";
import { endProgram, endProgramAsync, runMain, runMainAsync } from "../core/startup/program.ts";
import type { InitOptions, Out } from "../core/types.ts";
import { assemblyOf, checkDomain, wrap } from "../core/wrapping.ts";

/** Starts a new runtime, which becomes the current one. */
export const mono_jit_init = checked("mono_jit_init", (file: string, options: InitOptions = {}): MonoDomain =>
  startRuntime(text(file, "file"), options),
);

/** The version that is asked for is ignored: `options.library` chooses the class library. */
export const mono_jit_init_version = checked(
  "mono_jit_init_version",
  (root_domain_name: string, runtime_version: string | null, options: InitOptions = {}): MonoDomain => {
    optionalText(runtime_version, "runtime_version");
    return startRuntime(text(root_domain_name, "root_domain_name"), options);
  },
);

/** Sets options of the next runtime to start. Until it starts, functions that take no handle apply to it. */
export const prepareRuntime = checked(
  "prepareRuntime",
  (options: InitOptions = {}): void => void configureNext(options),
);

/** Null if the file is missing or is no assembly. `error` then gets the BadImageError, or null for a missing file. */
export const mono_domain_assembly_open = checked(
  "mono_domain_assembly_open",
  (domain: MonoDomain, name: string, error?: Out<BadImageError>): MonoAssembly | null => {
    const session = checkDomain(domain);
    const failure = out(error, "error");
    failure.value = null;
    try {
      return wrap(MonoAssembly, session, openAssembly(session, text(name, "name")));
    } catch (caught) {
      if (!(caught instanceof BadImageError)) throw caught;
      failure.value = caught;
      return null;
    }
  },
);

/** `argv` starts with the program's name. An unhandled exception is printed, and gives status 1, or on .NET's library 134. */
export const mono_jit_exec = checked(
  "mono_jit_exec",
  (domain: MonoDomain, assembly: MonoAssembly, argv: readonly string[] = []): number => {
    const session = checkDomain(domain);
    return runMain(session, assemblyOf(assembly, "assembly", session), texts(argv, "argv"));
  },
);

/** Like mono_jit_exec, while the event loop goes on. */
export const mono_jit_exec_async = checkedAsync(
  "mono_jit_exec_async",
  async (domain: MonoDomain, assembly: MonoAssembly, argv: readonly string[] = []): Promise<number> => {
    const session = checkDomain(domain);
    return runMainAsync(session, assemblyOf(assembly, "assembly", session), texts(argv, "argv"));
  },
);

/** Waits for the foreground threads, and then lets the program end. */
export const mono_thread_manage = checked("mono_thread_manage", (): void => endProgram(currentSession()));

/** Like mono_thread_manage, while the event loop goes on. */
export const mono_thread_manage_async = checkedAsync("mono_thread_manage_async", (): Promise<void> =>
  endProgramAsync(currentSession()),
);

export const mono_environment_exitcode_get = checked("mono_environment_exitcode_get", (): number => {
  const { termination, rt } = currentSession();
  return termination?.exitCode ?? rt.library.program.exitCode;
});

export const mono_environment_exitcode_set = checked("mono_environment_exitcode_set", (value: number): void => {
  currentSession().rt.library.program.exitCode = integer(value, "value", -0x80000000, 0x7fffffff);
});

/** Ends the program as mono_thread_manage does, and frees the runtime. Its handles are stale afterwards. */
export const mono_jit_cleanup = checked("mono_jit_cleanup", (domain: MonoDomain): void =>
  stopRuntime(checkDomain(domain)),
);
