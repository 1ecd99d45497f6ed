import { allocateUtf8, bytesAt, readUtf8 } from "../../common/c-strings.ts";
import { internalCalls, nativeLibrary } from "../../common/native-tables.ts";

export const bootCalls = [
  nativeLibrary("libSystem.Native", (rt) => {
    const { host, library } = rt;
    const random = (address: number, size: number): number => {
      host.fillRandom(bytesAt(rt, address, size));
      return 0;
    };
    return {
      SystemNative_GetErrNo: () => library.lastError.value,
      SystemNative_SetErrNo: (value: number) => void (library.lastError.value = value),
      SystemNative_GetEnv: (name: number) =>
        allocateUtf8(rt, library.surroundings.variable(readUtf8(rt, name)!) ?? null),
      SystemNative_GetNonCryptographicallySecureRandomBytes: random,
      SystemNative_GetCryptographicallySecureRandomBytes: random,
      SystemNative_GetTimestamp: () => BigInt(Math.floor(host.clock.monotonic() * 1e6)),
      SystemNative_GetLowResolutionTimestamp: () => BigInt(Math.floor(host.clock.monotonic())),
      SystemNative_GetSystemTimeAsTicks: () => BigInt(Math.floor(host.clock.now() * 1e4)),
      SystemNative_SchedGetCpu: () => 0,
      SystemNative_Dup: (descriptor: number) => descriptor,
      SystemNative_Close: () => 0,
      SystemNative_InitializeTerminalAndSignalHandling: () => 1,
      SystemNative_UninitializeTerminal: () => undefined,
      SystemNative_IsATty: () => 0,
      SystemNative_Write(descriptor: number, address: number, size: number) {
        host.console.write(descriptor as 1 | 2, bytesAt(rt, address, size));
        return size;
      },
    };
  }),
  internalCalls("System.Runtime.InteropServices.Marshal", ({ library }) => ({
    GetLastPInvokeError: () => library.lastError.value,
    SetLastPInvokeError: (value: number) => void (library.lastError.value = value),
  })),
  internalCalls("System.Environment", ({ library, objects, types }) => ({
    GetProcessorCount: () => 1,
    get_ExitCode: () => library.program.exitCode,
    set_ExitCode: (code: number) => void (library.program.exitCode = code),
    Exit: (code: number) => library.shutdown.exit(code),
    GetCommandLineArgs: () => objects.vectorFrom(types.string, library.program.commandLine),
  })),
  internalCalls("System.Diagnostics.Debugger", { IsAttached_internal: () => false, IsLogging: () => false }),
];
