// The program's own process, which is the only one that it can see.
import { Termination } from "../../../../errors.ts";
import { call, construct } from "../../../../execute/steps.ts";
import type { Type } from "../../../../types/type.ts";
import type { NativeTable } from "../../../common/native-tables.ts";
import { refusal } from "../../../common/refusals.ts";
import { fillLastArgument } from "../../../common/system/file-status.ts";
import { failWith } from "../../state/descriptors.ts";
import type { NetParts } from "../../state/parts.ts";
import { processUsage } from "../basics/clocks.ts";
import { clockTicksPerSecond, memoryInUse, processPath } from "../basics/environment.ts";
import { posixCall } from "../basics/posix.ts";

const killSignal = 9;
/** Of ThreadState and ThreadWaitReason. */
const runningThread = 2;
const unknownWait = 13;

function checkOwn(rt: NetParts, id: number): void {
  if (id !== rt.library.surroundings.processId) refusal("other processes")();
}

const processName = ({ library }: NetParts): string =>
  library.program.commandLine[0]?.replace(/^.*\/|\.(exe|dll)$/g, "") ?? "cilvm";

export function processCalls(rt: NetParts): NativeTable {
  const { unix } = rt.library;
  return {
    // Signal 0 asks whether the process is there.
    SystemNative_Kill(id: number, signal: number) {
      checkOwn(rt, id);
      if (signal === killSignal) throw new Termination(128 + killSignal);
      return signal === 0 ? 0 : refusal("signals to a process")();
    },
    // The process is the host's, so a priority is only remembered.
    SystemNative_GetPriority: (_kind: number, id: number) => (checkOwn(rt, id), unix.niceness),
    SystemNative_SetPriority: (_kind: number, id: number, nice: number) => (
      checkOwn(rt, id),
      (unix.niceness = nice),
      0
    ),
    // There is one processor.
    SystemNative_SchedGetAffinity: (id: number, mask: number) => (checkOwn(rt, id), rt.memory.setWord(mask, 1), 0),
    SystemNative_SchedSetAffinity: posixCall(rt, (id: number, mask: number) => {
      checkOwn(rt, id);
      if (!(rt.memory.word(mask) & 1)) failWith("EINVAL");
    }),
  };
}

export function processFacts(rt: NetParts): NativeTable {
  const { objects, library } = rt;
  const resultType = (): Type => rt.natives.current.signature.returnType;
  return {
    *"CreateProcessInfo(Int32)"(id: number) {
      checkOwn(rt, id);
      const type = resultType();
      const info = yield* construct(rt, type.method(".ctor", 0));
      const size = memoryInUse(rt);
      const sizes = {
        VirtualBytes: size,
        VirtualBytesPeak: size,
        WorkingSet: size,
        WorkingSetPeak: size,
        PrivateBytes: size,
      };
      const facts = {
        ProcessId: id,
        SessionId: id,
        ProcessName: processName(rt),
        BasePriority: library.unix.niceness,
        HandleCount: library.unix.descriptors.count,
        ...sizes,
      };
      for (const [name, value] of Object.entries(facts)) objects.set(info, `<${name}>k__BackingField`, value);
      const list = type.field("_threadInfoList");
      for (const thread of [...rt.scheduler.threads]) {
        const fields = {
          _threadId: thread.id,
          _processId: id,
          _threadState: runningThread,
          _threadWaitReason: unknownWait,
        };
        const entry = objects.assign(objects.newObject(list.type.typeArgs[0]), fields);
        yield* call(list.type.method("Add", 1), objects.get(info, list), entry);
      }
      return info;
    },
    "TryReadStatFile(Int32,ParsedStat&)"(id: number, result: number) {
      checkOwn(rt, id);
      const { userTime, systemTime } = processUsage(rt.host);
      const [utime, stime] = [userTime, systemTime].map((time) => Math.floor((time * clockTicksPerSecond) / 1000));
      fillLastArgument(rt, result, {
        pid: id,
        session: id,
        utime,
        stime,
        vsize: memoryInUse(rt),
        rsslim: rt.memory.size,
      });
      return true;
    },
    "TryReadStatFile(Int32,Int32,ParsedStat&)": refusal("the times of a process's threads"),
    // The one module is the program.
    *GetModules(id: number) {
      checkOwn(rt, id);
      const type = resultType();
      const modules = yield* construct(rt, type.method(".ctor", ["Int32"]), 1);
      const path = processPath(rt);
      const add = type.method("Add");
      if (path === undefined) return modules;
      const module = yield* construct(rt, add.signature.params[0].method(".ctor", 2), path, path.replace(/^.*\//, ""));
      yield* call(add, modules, module);
      return modules;
    },
    EnumerateProcessIds: refusal("other processes"),
  };
}
