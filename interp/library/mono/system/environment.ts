import { Termination } from "../../../errors.ts";
import { call, dispatch } from "../../../execute/steps.ts";
import { directoryOf } from "../../../loading/loader.ts";
import { readUtf16, readUtf8 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { machineConfigPaths } from "../../names/mono.ts";

const unixPlatform = 4;
/** As a shell reports a process that aborted. */
const abortStatus = 134;

function machineConfigPath({ host, loader }: LibraryParts): string {
  const paths = [loader.classLibrary, ...host.classLibraries].flatMap((folder) =>
    machineConfigPaths(host.files.resolve(folder)),
  );
  return paths.find((path) => host.files.readFile(path)) ?? paths[0];
}

const osNames: Readonly<Record<string, string>> = { Darwin: "osx", SunOS: "solaris", Windows_NT: "unknown" };

export const environment = [
  internalCalls("System.Environment", (rt) => {
    const { objects, types } = rt;
    const outside = rt.library.surroundings;
    const { program } = rt.library;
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
    get_temp_path: () => rt.library.surroundings.system.temporaryFolder,
  })),
  internalCalls("System.Runtime.InteropServices.RuntimeInformation", (rt) => ({
    GetRuntimeArchitecture: () => "wasm",
    GetOSName() {
      const { name } = rt.library.surroundings.system;
      return osNames[name] ?? name.toLowerCase();
    },
  })),
];
