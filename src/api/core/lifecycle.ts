// Starting and ending a runtime, and running its program.
import { Termination } from "../../../interp/errors.ts";
import type { Host } from "../../../interp/host.ts";
import { printBody } from "../../../interp/ir/print.ts";
import type { RuntimeOptions } from "../../../interp/options.ts";
import { Program } from "../../../interp/run/program.ts";
import type { Steps } from "../../../interp/run/steps.ts";
import type { Runtime } from "../../../interp/runtime.ts";
import { ImageAssembly } from "../../../interp/types/assembly.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { directoryOf } from "../../../interp/types/loader.ts";
import { Misuse, typeError } from "./errors.ts";
import { domainOf, type MonoDomain, RootDomain } from "./handles.ts";
import { nextSession, type Session } from "./session.ts";

export interface InitOptions extends Partial<RuntimeOptions> {
  /** The world outside the runtime. By default Node's, or the browser's. */
  readonly host?: Host;
}

/** Where assemblies are looked for. */
export class Directories {
  /** Takes the place of MONO_PATH. */
  assemblies: readonly string[] | undefined;
  /** The folder that holds mono/4.5. */
  root: string | undefined;
  config: string | undefined;
}

/** A colon after a drive letter does not separate. */
export function splitSearchPath(path: string): string[] {
  return path.split(/;|(?<!(?:^|[:;])[A-Za-z]):|:(?![\\/])/).filter((folder) => folder !== "");
}

export function configure(session: Session, { host, ...options }: InitOptions): void {
  if (host) session.host = host;
  Object.assign(
    session.options,
    Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
  );
}

export function startRuntime(name: string, options: InitOptions): MonoDomain {
  const session = nextSession();
  configure(session, options);
  const { assemblies, root } = session.service(Directories);
  const assemblyPath = [
    ...(session.options.assemblyPath ?? []),
    ...(assemblies ?? splitSearchPath(session.host.environment.MONO_PATH ?? "")),
    ...(root === undefined ? [] : [`${root}/mono/4.5`]),
  ];
  session.service(RootDomain).name = name;
  try {
    const rt = session.createRuntime({ ...session.options, assemblyPath });
    rt.profiling.starting();
    if (!rt.start()) {
      const folders = [...assemblyPath, ...rt.host.classLibraries].join(", ");
      throw new Misuse(Error, `there is no mscorlib.dll in any of these folders: ${folders}`);
    }
    rt.profiling.started(name);
    return domainOf(session);
  } catch (error) {
    session.close();
    throw error;
  }
}

/** The steps that run an assembly's entry point. `argv` starts with the program's name. */
export function mainSteps(session: Session, assembly: Assembly, argv: readonly string[]): Steps<number> {
  const { rt } = session;
  if (!(assembly instanceof ImageAssembly) || !assembly.entryPoint)
    throw typeError(`the assembly '${assembly.location || assembly.name.name}' has no entry point`);
  const program = rt.service(Program);
  program.assembly = assembly;
  program.commandLine = [assembly.location || (argv[0] ?? ""), ...argv.slice(1)];
  if (assembly.location) rt.loader.applicationBase ??= directoryOf(assembly.location);
  return program.runMain(assembly.entryPoint, argv.slice(1));
}

/** The exit status for a run that ended early. Any other error is thrown on. */
export function statusAfter(session: Session, error: unknown): number {
  if (!(error instanceof Termination) || session.depth > 0) throw error;
  if (error.message) session.host.console.write(2, new TextEncoder().encode(`${error.message}\n`));
  return error.exitCode;
}

/** Waits for the foreground threads, and lets the program end. */
export function endProgram(session: Session): void {
  void session;
}

export function stopRuntime(session: Session): void {
  const { rt } = session;
  if (session.depth > 0 || session.restriction !== undefined)
    throw typeError("it cannot be called while the runtime is running managed code");
  try {
    endProgram(session);
    dumpIr(rt);
    rt.profiling.shutDown();
  } finally {
    session.close();
  }
}

/** A debugging aid: prints the IR of each method whose name contains the value of CILVM_DUMP_IR. */
function dumpIr({ host, code }: Runtime): void {
  const wanted = host.environment.CILVM_DUMP_IR;
  for (const body of wanted ? code.bodies : []) {
    if (`${body.method}`.includes(wanted!))
      host.console.write(2, new TextEncoder().encode(`${printBody(code, body)}\n`));
  }
}
