import { ManagedError, Termination } from "../../errors.ts";
import type { SystemFacts } from "../../host.ts";
import { activationsOf } from "../../run/frames.ts";
import { internalCalls } from "../../run/natives.ts";
import { Program } from "../../run/program.ts";
import { call, dispatch } from "../../run/steps.ts";
import type { Runtime } from "../../runtime.ts";
import { directoryOf } from "../../types/loader.ts";
import { readUtf16, readUtf8 } from "../c-strings.ts";

const unixPlatform = 4;
/** As a shell reports a process that aborted. */
const abortStatus = 134;

function isProgramAsking(rt: Runtime): boolean {
  for (const { method } of activationsOf(rt)) {
    if (!rt.loader.ships(method.module.assembly)) return true;
    if (!method.name.includes("GetEnvironmentVariable")) break;
  }
  return false;
}

/** The host's environment, under the program's own changes. */
export class Surroundings {
  private readonly changes = new Map<string, string | undefined>();
  private knownSystem: SystemFacts | undefined;

  constructor(private readonly rt: Runtime) {}

  get system(): SystemFacts {
    return (this.knownSystem ??= this.rt.host.describeSystem());
  }

  variable(name: string): string | undefined {
    const value = this.changes.has(name) ? this.changes.get(name) : this.rt.host.environment[name];
    // An object's inherited members are not variables.
    return typeof value === "string" ? value : undefined;
  }

  /** The class library reads many variables for itself, and to it a withheld one is merely unset. */
  requestedVariable(name: string): string | undefined {
    const { rt } = this;
    if (!this.changes.has(name) && rt.host.withholdsVariable?.(name) && isProgramAsking(rt)) {
      const message = `Access to the environment variable '${name}' is denied.`;
      throw new ManagedError("System.UnauthorizedAccessException", message);
    }
    return this.variable(name);
  }

  setVariable(name: string, value: string | undefined): void {
    this.changes.set(name, value);
  }

  variableNames(): string[] {
    const names = new Set([...Object.keys(this.rt.host.environment), ...this.changes.keys()]);
    return [...names].filter((name) => this.variable(name) !== undefined);
  }
}

/** The places where a class library's machine.config may be: in cilvm's package, and in an installed Mono. */
export function machineConfigPaths(classLibrary: string): string[] {
  const lib = directoryOf(directoryOf(classLibrary));
  return [lib, directoryOf(lib), ""].map((prefix) => `${prefix}/etc/mono/4.5/machine.config`);
}

function machineConfigPath({ host, loader }: Runtime): string {
  const paths = [loader.classLibrary, ...host.classLibraries].flatMap((folder) =>
    machineConfigPaths(host.files.resolve(folder)),
  );
  return paths.find((path) => host.files.readFile(path)) ?? paths[0];
}

const osNames: Readonly<Record<string, string>> = { Darwin: "osx", SunOS: "solaris", Windows_NT: "unknown" };

export const environment = [
  internalCalls("System.Environment", (rt) => {
    const { objects, types } = rt;
    const outside = rt.service(Surroundings);
    const program = rt.service(Program);
    return {
      get_Platform: () => unixPlatform,
      GetNewLine: () => "\n",
      // Threads take turns on one processor.
      get_ProcessorCount: () => 1,
      GetPageSize: () => 4096,
      GetIs64BitOperatingSystem: () => false,
      GetOSVersionString: () => outside.system.release,
      get_MachineName: () => outside.system.machineName,
      get_UserName: () => outside.system.userName,
      internalGetHome: () => outside.system.homeFolder,
      GetLogicalDrivesInternal: () => objects.vectorFrom(types.string, ["/"]),
      internalGetGacPath: () => `${directoryOf(rt.loader.classLibrary)}/gac`,
      GetMachineConfigPath: () => machineConfigPath(rt),
      get_bundled_machine_config: () => null,
      GetCommandLineArgs: () => objects.vectorFrom(types.string, program.commandLine),
      internalGetEnvironmentVariable_native: (name: number) => outside.requestedVariable(readUtf8(rt, name) ?? ""),
      GetEnvironmentVariableNames: () => objects.vectorFrom(types.string, outside.variableNames()),
      InternalSetEnvironmentVariable(name: number, nameLength: number, value: number, valueLength: number) {
        const text = readUtf16(rt, value, valueLength)?.split("\0")[0];
        outside.setVariable(readUtf16(rt, name, nameLength)!.split("\0")[0], text || undefined);
      },
      get_ExitCode: () => program.exitCode,
      set_ExitCode: (code: number) => void (program.exitCode = code),
      *FailFast(message: string | null, exception: number) {
        const cause = exception && (yield* call(...dispatch(rt, types.object.method("ToString"), exception)));
        const lines = ["Process terminated by Environment.FailFast.", message, objects.readString(cause)];
        throw new Termination(abortStatus, lines.filter(Boolean).join("\n"));
      },
    };
  }),
  internalCalls("System.Configuration.DefaultConfig", (rt) => ({
    get_bundled_machine_config: () => null,
    get_machine_config_path: () => machineConfigPath(rt),
  })),
  internalCalls("System.Configuration.InternalConfigurationHost", {
    get_bundled_machine_config: () => null,
    get_bundled_app_config: () => null,
  }),
  internalCalls("System.IO.Path", (rt) => ({
    get_temp_path: () => rt.service(Surroundings).system.temporaryFolder,
  })),
  internalCalls("System.Runtime.InteropServices.RuntimeInformation", (rt) => ({
    GetRuntimeArchitecture: () => "wasm",
    GetOSName() {
      const { name } = rt.service(Surroundings).system;
      return osNames[name] ?? name.toLowerCase();
    },
  })),
];
