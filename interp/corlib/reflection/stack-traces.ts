import { internalCalls } from "../../run/natives.ts";
import { DebugSymbols } from "../../run/debug-symbols.ts";
import { type Activation, activationsAt, activationsOf } from "../../run/frames.ts";
import type { Runtime } from "../../runtime.ts";
import type { Method } from "../../types/method.ts";
import { Mirrors } from "./mirrors.ts";

/** What StackFrame takes for a method that was not compiled ahead of time. */
const noMethodIndex = 0xffffff;

/** The methods on the stack, from the one that called the running native outwards. */
export function* callers(rt: Runtime): Generator<Method, void> {
  for (const { method, ilOffset } of activationsOf(rt)) if (ilOffset >= 0) yield method;
}

function frameFields(rt: Runtime, { method, ilOffset }: Activation, wantsFile: boolean): Record<string, unknown> {
  const point = wantsFile && ilOffset >= 0 ? rt.service(DebugSymbols).locate(method, ilOffset) : undefined;
  return {
    methodBase: rt.service(Mirrors).method(method),
    ilOffset,
    nativeOffset: Math.max(ilOffset, 0),
    fileName: point?.file,
    lineNumber: point?.line ?? 0,
    columnNumber: point?.column ?? 0,
  };
}

export const stackTraces = [
  internalCalls("System.Diagnostics.StackTrace", (rt) => ({
    get_trace(exception: number, skipped: number, wantsFile: boolean) {
      const { objects, types } = rt;
      const type = types.core("System.Diagnostics.StackFrame");
      const positions = objects.wordsOf(objects.get(exception, types.core("System.Exception").field("_stackTrace")));
      // An internal call is left out, so that the frame which TargetSite reads has a method.
      const calls = positions.flatMap((pc) => activationsAt(rt, pc)).filter(({ ilOffset }) => ilOffset >= 0);
      const frames = calls.slice(skipped).map((activation) => {
        const fields = { ...frameFields(rt, activation, wantsFile), methodIndex: noMethodIndex };
        return objects.assign(objects.newObject(type), fields);
      });
      return objects.vectorFrom(type, frames);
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
  internalCalls("System.Reflection.MethodBase", (rt) => ({
    GetCurrentMethod() {
      const [caller] = callers(rt);
      return caller && rt.service(Mirrors).method(caller.definition);
    },
  })),
];
