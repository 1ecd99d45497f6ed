// The program's own process, its user and its runtime.
import { notSupported } from "../../../errors.ts";
import { call, construct } from "../../../execute/steps.ts";
import { constantOf } from "../../../types/annotations.ts";
import { bytesAt, encodeUtf8 } from "../../common/c-strings.ts";
import { internalCalls, nativeLibrary } from "../../common/native-tables.ts";
import { fileTime, ticks } from "./clocks.ts";

/** The only process that a program can open is its own. */
const ownHandle = 0x7fff_ffff;
const stillActive = 259;
const normalPriority = 0x20;
const threadCount = 0;

export const ownProcess = [
  internalCalls("Microsoft.Win32.NativeMethods", (rt) => {
    let priority = normalPriority;
    return {
      GetCurrentProcessId: () => rt.library.surroundings.processId,
      GetCurrentProcess: () => ownHandle,
      CloseProcess: () => true,
      GetPriorityClass: () => priority,
      // The process is the host's, so a priority is only remembered.
      SetPriorityClass: (_process: number, wanted: number) => ((priority = wanted), true),
      GetExitCodeProcess: (_process: number, code: number) => (rt.memory.setWord(code, stillActive), true),
      GetProcessTimes(_process: number, ...results: number[]) {
        const { age, userTime, systemTime } = rt.host.clock.usage?.() ?? { age: 0, userTime: 0, systemTime: 0 };
        const times = [fileTime(rt.host.clock.now() - age), 0n, ticks(systemTime), ticks(userTime)];
        times.forEach((time, i) => rt.memory.view.setBigInt64(results[i], time, true));
        return true;
      },
    };
  }),
  internalCalls("System.IO.MonoIO", ({ memory }) => ({
    DuplicateHandle(_from: number, handle: number, _to: number, result: number, ...rest: number[]) {
      if (handle !== ownHandle) throw notSupported("handles of other processes");
      memory.setWord(result, ownHandle);
      memory.setWord(rest.at(-1)!, 0);
      return true;
    },
  })),
  internalCalls("System.Diagnostics.Process", (rt) => ({
    GetProcess_internal(id: number) {
      if (id !== rt.library.surroundings.processId) throw notSupported("other processes");
      return ownHandle;
    },
    ProcessName_icall: () => rt.library.program.commandLine[0]?.replace(/^.*\/|\.(exe|dll)$/g, "") ?? "cilvm",
    // The one module is the program.
    *GetModules_icall() {
      const { objects } = rt;
      const { owner, signature } = rt.natives.current;
      const path = rt.library.program.assembly?.location;
      if (!path) throw notSupported("the modules of a process that has no program file");
      const versions = owner.module.findType("System.Diagnostics", "FileVersionInfo")!;
      const version = yield* call(versions.method("GetVersionInfo"), path);
      const type = signature.returnType.element!;
      const module = yield* construct(rt, type.method(".ctor", 6), 0, 0, path, version, 0, path.replace(/^.*\//, ""));
      return objects.vectorFrom(type, [module]);
    },
    // Every size is that of the runtime's own memory, which is never given back, and not that of its host.
    GetProcessData(_id: number, kind: number, error: number) {
      const { memory, scheduler } = rt;
      memory.setWord(error, 0);
      return kind === threadCount ? scheduler.threads.size : memory.low + memory.size - memory.high;
    },
  })),
  internalCalls("System.Security.Principal.WindowsIdentity", (rt) => {
    const outside = rt.library.surroundings;
    return {
      GetCurrentToken: () => outside.system.userId,
      GetTokenName: (id: number) => (id === outside.system.userId ? outside.system.userName : ""),
      GetUserToken: (name: string) => (name === outside.system.userName ? outside.system.userId : -2),
    };
  }),
  nativeLibrary("libc", (rt) => ({
    // Callers read only the first member, the system's name.
    uname(buffer: number) {
      const name = encodeUtf8(`${rt.library.surroundings.system.name}\0`);
      bytesAt(rt, buffer, name.length).set(name);
      return 0;
    },
  })),
  internalCalls("System.Net.Dns", (rt) => {
    const getHostName = (result: number): boolean => {
      rt.memory.storeReference(result, rt.objects.newString(rt.library.surroundings.system.machineName));
      return true;
    };
    // Mono 6.12 has the second name.
    return { GetHostName_internal: getHostName, GetHostName_icall: getHostName };
  }),
  // Programs read the first number of the name to learn which class library they have.
  internalCalls("Mono.Runtime", ({ types }) => ({
    GetDisplayName() {
      const version = constantOf(
        types.corlib.mainModule,
        types.corlib.findType("", "Consts")!.field("MonoVersion").def,
      )!;
      return `${`${version.value}`.split(".", 3).join(".")} (cilvm)`;
    },
  })),
  internalCalls("System.Runtime.Versioning.VersioningHelper", { GetRuntimeId: () => 9 }),
  internalCalls("System.Diagnostics.Debugger", {
    IsAttached_internal: () => false,
    IsLogging: () => false,
    // With no debugger attached, a message goes nowhere.
    Log: () => undefined,
    Log_icall: () => undefined,
  }),
  // As in Mono, code access security is off, and cannot be turned on.
  internalCalls("System.Security.SecurityManager", {
    get_SecurityEnabled: () => false,
    set_SecurityEnabled: () => undefined,
  }),
  // Signatures are not verified, so no assembly has a publisher among its evidence.
  internalCalls("System.Security.Policy.Evidence", { IsAuthenticodePresent: () => false }),
  // It reports a setting of the application's configuration file, which the runtime does not read.
  internalCalls("System.CLRConfig", { CheckThrowUnobservedTaskExceptions: () => false }),
  // 0 chooses the class library's own watcher, which polls.
  internalCalls("System.IO.FileSystemWatcher", { InternalSupportsFSW: () => 0 }),
  // System.dll calls it before any other function of the library.
  nativeLibrary("System.Native", { mono_pal_init: () => undefined }),
];
