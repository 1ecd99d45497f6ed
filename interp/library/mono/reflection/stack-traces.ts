import { type Activation, activationsAt, activationsOf } from "../../../execute/frames.ts";
import { exceptionTrace } from "../../../objects/exception-objects.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";

/** What StackFrame takes for a method that was not compiled ahead of time. */
const noMethodIndex = 0xffffff;

function frameFields(rt: LibraryParts, { method, ilOffset }: Activation, wantsFile: boolean): Record<string, unknown> {
  const point = wantsFile && ilOffset >= 0 ? rt.symbols.locate(method, ilOffset) : undefined;
  return {
    methodBase: rt.library.mirrors.method(method),
    ilOffset,
    nativeOffset: Math.max(ilOffset, 0),
    fileName: point?.file,
    lineNumber: point?.line ?? 0,
    columnNumber: point?.column ?? 0,
  };
}

/** A StackFrame[]. Internal calls are left out, so that the frame which TargetSite reads has a method. */
function framesOf(rt: LibraryParts, calls: readonly Activation[], skipped: number, wantsFile: boolean): number {
  const { objects } = rt;
  const type = rt.types.core("System.Diagnostics.StackFrame");
  const shown = calls.filter(({ ilOffset }) => ilOffset >= 0).slice(skipped);
  const frames = shown.map((call) =>
    objects.assign(objects.newObject(type), { ...frameFields(rt, call, wantsFile), methodIndex: noMethodIndex }),
  );
  return objects.vectorFrom(type, frames);
}

export const stackTraces = [
  internalCalls("System.Diagnostics.StackTrace", (rt) => ({
    get_trace(exception: number, skipped: number, wantsFile: boolean) {
      const calls = exceptionTrace(rt, exception).flatMap((pc) => activationsAt(rt, pc));
      return framesOf(rt, calls, skipped, wantsFile);
    },
  })),
  internalCalls("System.Threading.Thread", (rt) => ({
    GetStackTraces(threadsResult: number, framesResult: number) {
      const { objects, memory, types } = rt;
      const { threads } = rt.library;
      const listed = threads.all;
      const threadObjects = listed.map((managed) => threads.objectOf(managed));
      const traces = listed.map(({ thread }) => framesOf(rt, [...activationsOf(rt, thread)], 0, true));
      memory.storeReference(threadsResult, objects.vectorFrom("System.Threading.Thread", threadObjects));
      memory.storeReference(framesResult, objects.vectorFrom(types.object, traces));
    },
  })),
  internalCalls("System.Diagnostics.StackFrame", (rt) => ({
    /** This call itself is frame 0. Other internal calls are left out, since a hot one may be replaced by IL. */
    get_frame_info(skipped: number, wantsFile: boolean, ...results: number[]) {
      const { params } = rt.natives.current.signature;
      for (const activation of activationsOf(rt)) {
        if (activation.ilOffset < 0 || --skipped > 0) continue;
        const values = Object.values(frameFields(rt, activation, wantsFile));
        results.forEach((address, i) => rt.objects.write(address, params[i + 2].element!, values[i]));
        return true;
      }
      return false;
    },
  })),
];
