// Variables, the command line, the user, and the facts of the system.
import { ManagedError, Termination } from "../../../../errors.ts";
import { call, construct } from "../../../../execute/steps.ts";
import { allocateUtf8, bytesAt, decodeUtf8, encodeUtf8, readUtf8 } from "../../../common/c-strings.ts";
import { internalCalls, type NativeGroup, nativeLibrary, replacements } from "../../../common/native-tables.ts";
import { systemError } from "../../../common/system/error-codes.ts";
import { writeFields } from "../../../common/system/file-status.ts";
import { exceptionText } from "../../../common/unhandled.ts";
import { failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import { posixCall, writeCString } from "./posix.ts";

/** As a shell reports a process that aborted. */
const failFastStatus = 134;
const unixPlatformId = 4;
export const clockTicksPerSecond = 100;
/** By SysConfName. */
const configuration: Readonly<Record<number, number>> = { 1: clockTicksPerSecond, 2: 4096 };

/** The program stands for the executable, as when .NET's launcher is built with it. */
export const processPath = ({ library }: NetParts): string | undefined =>
  library.program.assembly?.location || undefined;

/** Every size of the process is that of the runtime's own memory, and not that of its host. */
export const memoryInUse = ({ memory }: NetParts): number => memory.low + memory.size - memory.high;

/** The one user that the system knows. Returns -1 for another, or an errno. */
function describeUser(rt: NetParts, isKnown: boolean, result: number, buffer: number, size: number): number {
  const { userName, userId, groupId, homeFolder } = rt.library.surroundings.system;
  if (!isKnown) return -1;
  const texts = { Name: userName, Password: "x", UserInfo: "", HomeDirectory: homeFolder, Shell: "/bin/sh" };
  if (encodeUtf8(Object.values(texts).join("\0")).length >= size) return systemError("ERANGE").errno;
  const fields: Record<string, number> = { UserId: userId, GroupId: groupId };
  let at = buffer;
  for (const [name, text] of Object.entries(texts))
    at = writeCString(rt, (fields[name] = at), buffer + size - at, text);
  writeFields(rt, result, rt.natives.current.signature.params[1].element!, fields);
  return 0;
}

export const environmentCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { memory, raw } = rt;
  const outside = rt.library.surroundings;
  /** The library does not free what getenv gives. */
  const values = new Map<string, number>();
  const log = (stream: 1 | 2) => (buffer: number, size: number) =>
    rt.host.console.write(stream, bytesAt(rt, buffer, size));
  return {
    SystemNative_GetEnv(name: number) {
      const value = outside.variable(readUtf8(rt, name) ?? "");
      if (value === undefined) return 0;
      if (!values.has(value)) values.set(value, allocateUtf8(rt, value));
      return values.get(value);
    },
    SystemNative_GetEnviron() {
      const names = outside.variableNames();
      const list = raw.allocate(4 * names.length + 4);
      names.forEach((name, i) => memory.setWord(list + 4 * i, allocateUtf8(rt, `${name}=${outside.variable(name)}`)));
      return list;
    },
    SystemNative_FreeEnviron(list: number) {
      for (let at = list; memory.word(at) !== 0; at += 4) raw.free(memory.word(at));
      raw.free(list);
    },
    SystemNative_SysConf: posixCall(rt, (name: number) => configuration[name] ?? failWith("EINVAL")),
    // Threads take turns on one processor.
    SystemNative_SchedGetCpu: () => 0,
    SystemNative_GetEUid: () => outside.system.userId,
    SystemNative_GetEGid: () => outside.system.groupId,
    SystemNative_GetPwUidR: (id: number, result: number, buffer: number, size: number) =>
      describeUser(rt, id === outside.system.userId, result, buffer, size),
    SystemNative_GetPwNamR: (name: number, result: number, buffer: number, size: number) =>
      describeUser(rt, readUtf8(rt, name) === outside.system.userName, result, buffer, size),
    SystemNative_GetGroupName(id: number) {
      const groups = decodeUtf8(rt.host.files.readFile("/etc/group") ?? new Uint8Array()).split("\n");
      return allocateUtf8(rt, groups.map((line) => line.split(":")).find((group) => group[2] === `${id}`)?.[0] ?? null);
    },
    SystemNative_GetHostName: posixCall(
      rt,
      (buffer: number, size: number) => void writeCString(rt, buffer, size, outside.system.machineName),
    ),
    SystemNative_Log: log(1),
    SystemNative_LogError: log(2),
    // Debug's output, with no debugger attached. A host has no system log.
    SystemNative_SysLog: () => undefined,
  };
});

export const environmentInternals: NativeGroup<NetParts>[] = [
  internalCalls("System.Environment", (rt: NetParts) => {
    const { library, objects, types } = rt;
    return {
      GetProcessorCount: () => 1,
      get_ExitCode: () => library.program.exitCode,
      set_ExitCode: (code: number) => void (library.program.exitCode = code),
      Exit: (code: number) => library.shutdown.exit(code),
      GetCommandLineArgs: () =>
        objects.vectorFrom(
          types.string,
          library.program.commandLine.map((text, i) => (i === 0 && processPath(rt)) || text),
        ),
      *FailFast(message: string | null, exception: number, source: string | null) {
        // A failed assertion gives its source, and an exception that only repeats the message.
        const cause = exception !== 0 && source === null ? yield* exceptionText(rt, exception) : undefined;
        const lines = ["Process terminated.", source, message, cause];
        throw new Termination(failFastStatus, lines.filter(Boolean).join("\n"));
      },
    };
  }),
  internalCalls("System.Runtime.InteropServices.Marshal", ({ library }) => ({
    GetLastPInvokeError: () => library.lastError.value,
    SetLastPInvokeError: (value: number) => void (library.lastError.value = value),
  })),
  internalCalls("System.Diagnostics.Debugger", {
    IsAttached_internal: () => false,
    IsLogging: () => false,
    // With no debugger attached, a message goes nowhere.
    Log_icall: () => undefined,
  }),
];

const beforeZero = (text: string): string => text.split("\0", 1)[0];

export const environmentVariables = replacements("System.Environment", (rt: NetParts) => {
  const outside = rt.library.surroundings;
  return {
    GetEnvironmentVariableCore: (name: string) => outside.requestedVariable(beforeZero(name)),
    SetEnvironmentVariableCore: (name: string, value: string | null) =>
      outside.setVariable(beforeZero(name), value === null ? undefined : beforeZero(value)),
    *EnsureEnvironmentCached() {
      const type = rt.types.core("System.Environment");
      const variables = yield* call(type.method("GetSystemEnvironmentVariables"));
      rt.memory.storeReference(rt.statics.addressOf(type.field("s_environment")), variables);
    },
  };
});

function describeOs({ host, library }: NetParts): string {
  const release = decodeUtf8(host.files.readFile("/etc/os-release") ?? new Uint8Array());
  const { system } = library.surroundings;
  return /^PRETTY_NAME="?([^"\n]+)/m.exec(release)?.[1] ?? `${system.name} ${system.release}`;
}

export const systemFacts: NativeGroup<NetParts>[] = [
  replacements("System.Environment", (rt: NetParts) => {
    const outside = rt.library.surroundings;
    return {
      get_ProcessId: () => outside.processId,
      get_ProcessPath: () => processPath(rt),
      get_IsPrivilegedProcess: () => outside.system.userId === 0,
      get_MachineName: () => outside.system.machineName.split(".")[0],
      get_UserDomainName: () => outside.system.machineName.split(".")[0],
      get_UserName: () => outside.system.userName,
      get_WorkingSet: () => memoryInUse(rt),
      *GetOSVersion() {
        const numbers = outside.system.release.match(/\d+/g) ?? [];
        const parts = [0, 1, 2, 3].map((i) => Math.min(Number(numbers[i] ?? 0), 0x7fff_ffff));
        const version = yield* construct(rt, rt.types.core("System.Version").method(".ctor", 4), ...parts);
        return yield* construct(
          rt,
          rt.types.core("System.OperatingSystem").method(".ctor", 2),
          unixPlatformId,
          version,
        );
      },
    };
  }),
  replacements("System.IO.PersistedFiles", ({ library: { surroundings } }) => ({
    GetHomeDirectory: () => surroundings.variable("HOME") || surroundings.system.homeFolder,
  })),
  // The calls that cilvm supplies are Linux's, whatever the host's system is.
  replacements("System.OperatingSystem", {
    IsBrowser: () => false,
    IsLinux: () => true,
    IsOSPlatform(name: string | null) {
      if (name === null) throw new ManagedError("System.ArgumentNullException", "platform");
      return /^linux$/i.test(name);
    },
  }),
  replacements("System.Runtime.InteropServices.RuntimeInformation", (rt: NetParts) => ({
    get_OSDescription: () => describeOs(rt),
  })),
  replacements("System.Diagnostics.Debugger", { Launch: () => false }),
];

export const temporaryFolder = replacements("System.IO.Path", ({ library: { surroundings } }) => ({
  GetTempPath: () => (surroundings.variable("TMPDIR") || surroundings.system.temporaryFolder).replace(/\/?$/, "/"),
}));
