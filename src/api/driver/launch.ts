// Runs the program that a command line names. The exit statuses are Mono's. It imports little, to start quickly.
import { InternalError, Termination } from "../../../interp/errors.ts";
import { failureCode } from "../../../interp/host.ts";
import { ImageAssembly } from "../../../interp/loading/assembly.ts";
import type { RuntimeOptions } from "../../../interp/options.ts";
import type { BadImageError } from "../../../metadata/index.ts";
import { RuntimeTerminated } from "../core/errors.ts";
import type { MonoAssembly, MonoDomain } from "../core/handle-kinds.ts";
import { baseName, Bundles } from "../core/host/search-paths.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { assemblyOf } from "../core/wrapping.ts";
import {
  mono_domain_assembly_open,
  mono_environment_exitcode_get,
  mono_jit_cleanup,
  mono_jit_exec,
  mono_jit_exec_async,
  mono_jit_init,
  mono_thread_manage,
  mono_thread_manage_async,
} from "../runtime/jit.ts";
import { logAssemblyLoading, statisticsText } from "./diagnostics.ts";
import { helpText, informationText } from "./help.ts";
import { chooseLibrary, readProgram } from "./library-choice.ts";
import type { Settings } from "./settings.ts";

/** A program that cannot start. */
class LaunchError extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** EX_SOFTWARE of sysexits.h. */
const internalFault = 70;

function print(session: Session, stream: 1 | 2, text: string): void {
  try {
    session.print(stream, text);
  } catch (error) {
    // Whoever read the output has gone.
    if (!(error instanceof Termination)) throw error;
  }
}

/** The exit status, if the command line asks only for a text or names no program. */
export function inform({ show, command, profilers }: Settings): number | undefined {
  // A profiler prints its own help when it is loaded, and that needs no program.
  const asksProfilers = profilers.length > 0 && profilers.every((description) => description.endsWith(":help"));
  if (!show && (command.length > 0 || asksProfilers)) return undefined;
  print(currentSession(), show ? 1 : 2, show ? informationText(show) : helpText());
  return show ? 0 : 1;
}

/** Prints one line, and returns the exit status. */
export function reportFailure(error: unknown, session: Session = currentSession()): number {
  if (error instanceof RuntimeTerminated && error.reason === undefined) return error.exitCode;
  const { name, message } = error instanceof Error ? error : new InternalError(String(error));
  const isExpected = ["Error", "ProfilerLoadError", "RuntimeTerminated", "BadImageError"].includes(name);
  const managedStack = (error instanceof InternalError && error.managedStack) || "";
  const stack = session.ownHost.environment.CILVM_STACK && error instanceof Error ? `${error.stack}\n` : "";
  print(
    session,
    2,
    `cilvm: ${isExpected ? "" : "internal fault: "}${message.replace(/^mono_\w+: /, "")}\n${managedStack}${stack}`,
  );
  if (error instanceof LaunchError) return error.status;
  return error instanceof RuntimeTerminated ? error.exitCode : isExpected ? 1 : internalFault;
}

function whyUnreadable({ ownHost }: Session, path: string): string {
  if (path === "") return "Its name is empty";
  try {
    return ownHost.files.status(path, true).kind === "directory" ? "It is a folder" : "It cannot be read";
  } catch (error) {
    return failureCode(error) === "EACCES" ? "Permission denied" : "No such file or directory";
  }
}

function open(domain: MonoDomain, path: string): MonoAssembly {
  const failure: { value?: BadImageError | null } = {};
  const assembly = mono_domain_assembly_open(domain, path, failure);
  if (!assembly) {
    const beside = `${path.replace(/\.exe$/i, "")}.dll`;
    if (failure.value && sessionOf(domain).ownHost.files.readFile(beside)) {
      throw new LaunchError(`Cannot open assembly '${path}': it is a native launcher. Run '${beside}' instead.`, 2);
    }
    const reason = failure.value
      ? `File does not contain a valid CIL image (${failure.value.message.replace(`${path}: `, "")})`
      : whyUnreadable(sessionOf(domain), path);
    throw new LaunchError(`Cannot open assembly '${path}': ${reason}.`, 2);
  }
  const target = assemblyOf(assembly);
  if (target instanceof ImageAssembly && target.entryPoint) return assembly;
  throw new LaunchError(`Assembly '${path}' doesn't have an entry point.`, 1);
}

/** The runtime gets the image that was opened here, so that the file is read only once. */
function libraryFor(session: Session, path: string): RuntimeOptions["library"] {
  const { ownHost: host } = session;
  const image = readProgram(session.service(Bundles).find(path) ?? host.files.readFile(path), path);
  if (!image) return "mono";
  const library = chooseLibrary(image, host);
  session.whenCreated(({ loader }) => loader.readAhead.set(loader.files.resolve(path), image));
  return library;
}

/** One run of one program, in a runtime of its own. */
export class Launch {
  private readonly domain: MonoDomain;

  constructor(
    private readonly settings: Settings,
    onLongRun?: () => void,
  ) {
    const session = currentSession();
    session.whenCreated(() => logAssemblyLoading(session));
    const [path] = settings.command;
    const library = settings.runtime.library ?? session.options.library ?? libraryFor(session, path);
    this.domain = mono_jit_init(baseName(path), { ...settings.options, library });
    if (onLongRun) sessionOf(this.domain).rt.machine.onLongRun = onLongRun;
  }

  private open(): MonoAssembly {
    return open(this.domain, this.settings.command[0]);
  }

  /** Shuts the runtime down, and with it the profilers, however the run ended. Returns the exit status. */
  private finish(failure?: { error: unknown }): number {
    const session = sessionOf(this.domain);
    const status = failure ? reportFailure(failure.error, session) : mono_environment_exitcode_get();
    if (this.settings.stats) print(session, 1, statisticsText(session.rt));
    const { profiling } = session.rt;
    mono_jit_cleanup(this.domain);
    return status || Number(profiling.hasFailed);
  }

  run(): number {
    try {
      mono_jit_exec(this.domain, this.open(), this.settings.command);
      mono_thread_manage();
    } catch (error) {
      return this.finish({ error });
    }
    return this.finish();
  }

  /** Lets the event loop run meanwhile. */
  async runAsync(): Promise<number> {
    try {
      await mono_jit_exec_async(this.domain, this.open(), this.settings.command);
      await mono_thread_manage_async();
    } catch (error) {
      return this.finish({ error });
    }
    return this.finish();
  }
}
