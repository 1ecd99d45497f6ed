// Starting and ending a runtime, and running its program.
import { Domain } from "../../../interp/corlib/reflection/domain.ts";
import { OpenFiles } from "../../../interp/corlib/world/open-files.ts";
import { Termination } from "../../../interp/errors.ts";
import type { Host } from "../../../interp/host.ts";
import { printBody } from "../../../interp/ir/print.ts";
import { defaultOptions, type RuntimeOptions } from "../../../interp/options.ts";
import { Program } from "../../../interp/run/program.ts";
import type { Steps } from "../../../interp/run/steps.ts";
import type { Runtime } from "../../../interp/runtime.ts";
import { ImageAssembly } from "../../../interp/types/assembly.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { directoryOf } from "../../../interp/types/loader.ts";
import { mismatch, Misuse, typeError } from "./errors.ts";
import { domainOf, type MonoDomain, RootDomain } from "./handles.ts";
import { adaptedHost, Bundles, checkHostOptions, hostOptionNames, type HostOptions } from "./adapted-host.ts";
import { nextSession, type Session } from "./session.ts";

export interface InitOptions extends Partial<RuntimeOptions>, HostOptions {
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

class ChosenHostOptions implements HostOptions {}

export function configure(session: Session, given: InitOptions): void {
  if (typeof given !== "object" || given === null) throw mismatch("options", "an object", given);
  const { host, ...options } = given;
  const entries = Object.entries(options).filter(([, value]) => value !== undefined);
  const unknown = entries.find(([name]) => !hostOptionNames.includes(name) && !(name in defaultOptions));
  if (unknown) throw typeError(`options.${unknown[0]} is not an option`);
  checkHostOptions(options);
  if (host) session.host = host;
  for (const [name, value] of entries) {
    Object.assign(hostOptionNames.includes(name) ? session.service(ChosenHostOptions) : session.options, {
      [name]: value,
    });
  }
}

/** Loads an assembly that the host names, which a sandbox must therefore let in. */
export function openAssembly({ unrestricted: { host, loader } }: Session, path: string): ImageAssembly | undefined {
  if (path !== "") host.files.admit?.(path);
  return loader.open(path);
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
    session.adapt((host) => adaptedHost(host, session.service(Bundles), session.service(ChosenHostOptions)));
    for (const folder of assemblyPath) session.host.files.admit?.(folder);
    const rt = session.createRuntime({ ...session.options, assemblyPath });
    rt.service(Domain).name = name.replace(/.*[\\/]/s, "");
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
  const main = assembly.entryPoint;
  return (function* (): Steps<number> {
    rt.events.method_begin_invoke?.(main);
    const status = yield* program.callMain(main, argv.slice(1));
    rt.events.method_end_invoke?.(main);
    return status;
  })();
}

/** The exit status for a run that ended early. Any other error is thrown on. */
export function statusAfter(session: Session, error: unknown): number {
  if (!(error instanceof Termination) || session.depth > 0 || session.state === "closed") throw error;
  if (error.message) session.host.console.write(2, new TextEncoder().encode(`${error.message}\n`));
  return error.exitCode;
}

/** Waits for the foreground threads, and lets the program end. */
export function endProgram(session: Session): void {
  if (session.termination) return;
  try {
    session.run(session.rt.service(Program).shutDown());
  } catch (error) {
    statusAfter(session, error);
  }
}

export function stopRuntime(session: Session): void {
  const { rt } = session;
  if (session.depth > 0 || session.restriction !== undefined)
    throw typeError("it cannot be called while the runtime is running managed code");
  try {
    // Asynchronous calls in progress are cut off, as they might never end.
    if (session.asyncCalls.length === 0) endProgram(session);
    dumpIr(rt);
    rt.profiling.shutDown();
  } finally {
    rt.service(OpenFiles).closeAll();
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
