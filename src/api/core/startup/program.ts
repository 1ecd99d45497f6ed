// Running a program's Main, and ending the program.
import { Termination } from "../../../../interp/errors.ts";
import type { Steps } from "../../../../interp/execute/steps.ts";
import { ImageAssembly } from "../../../../interp/loading/assembly.ts";
import { directoryOf } from "../../../../interp/loading/loader.ts";
import type { Assembly } from "../../../../interp/types/definitions.ts";
import { typeError } from "../misuse.ts";
import type { Session } from "../session.ts";

/** The steps that run an assembly's entry point. `argv` starts with the program's name. */
function mainSteps(session: Session, assembly: Assembly, argv: readonly string[]): Steps<number> {
  const { rt } = session;
  if (!(assembly instanceof ImageAssembly) || !assembly.entryPoint)
    throw typeError(`the assembly '${assembly.location || assembly.name.name}' has no entry point`);
  if (assembly.location) rt.library.configureApplication(assembly.location);
  const program = rt.library.program;
  program.assembly = assembly;
  program.commandLine = [assembly.location || (argv[0] ?? ""), ...argv.slice(1)];
  if (assembly.location) rt.loader.applicationBase ??= directoryOf(assembly.location);
  const main = assembly.entryPoint;
  return (function* (): Steps<number> {
    rt.events.method_begin_invoke?.(main);
    const status = yield* program.callMain(main, argv.slice(1));
    rt.events.method_end_invoke?.(main);
    return status;
  })();
}

/** The exit status for a run that ended early. Any other error is thrown on. */
function statusAfter(session: Session, error: unknown): number {
  if (!(error instanceof Termination) || session.depth > 0 || session.state === "closed") throw error;
  if (error.message) session.print(2, `${error.message}\n`);
  return error.exitCode;
}

/** Gives the exit status, like the next. */
export function runMain(session: Session, assembly: Assembly, argv: readonly string[]): number {
  const steps = mainSteps(session, assembly, argv);
  try {
    return session.run(steps);
  } catch (error) {
    return statusAfter(session, error);
  }
}

export function runMainAsync(session: Session, assembly: Assembly, argv: readonly string[]): Promise<number> {
  return session.runAsync(mainSteps(session, assembly, argv)).catch((error: unknown) => statusAfter(session, error));
}

/** Waits for the foreground threads, and lets the program end. */
export function endProgram(session: Session): void {
  if (session.termination) return;
  try {
    session.run(session.rt.library.program.shutDown());
  } catch (error) {
    statusAfter(session, error);
  }
}

export async function endProgramAsync(session: Session): Promise<void> {
  if (session.termination) return;
  await session.runAsync(session.rt.library.program.shutDown()).catch((error: unknown) => statusAfter(session, error));
}
