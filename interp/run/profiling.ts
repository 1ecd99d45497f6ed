// Decides, when a method's IR is built, what the profilers need added to it.
import type { Body } from "../ir/body.ts";
import type { InstrumentationPlan } from "../ir/build.ts";
import { Op } from "../ir/op.generated.ts";
import type { Translator } from "../ir/translator.ts";
import type { Runtime } from "../runtime.ts";
import type { Method } from "../types/method.ts";

/** The values of MonoProfilerCallInstrumentationFlags. */
export const enum CallInstrumentation {
  Enter = 1 << 1,
  EnterContext = 1 << 2,
  Leave = 1 << 3,
  LeaveContext = 1 << 4,
  TailCall = 1 << 5,
  ExceptionLeave = 1 << 6,
}

export class Profiling {
  /** What the profilers together want for a method. It is asked once for each. */
  callFilter: ((method: Method) => number) | undefined;
  private readonly flags = new Map<Method, number>();

  constructor(private readonly rt: Runtime) {}

  private flagsOf(method: Method): number {
    if (!this.callFilter || method.def.index < 0) return 0;
    let flags = this.flags.get(method);
    if (flags === undefined) this.flags.set(method, (flags = this.callFilter(method)));
    return flags;
  }

  planFor(method: Method): InstrumentationPlan | undefined {
    const flags = this.flagsOf(method);
    if (flags === 0) return undefined;
    const { events, code } = this.rt;
    const probe = (t: Translator, flag: number, raise: () => void): void => {
      if (flags & flag) t.out.emit(Op.probe, code.probes.push(raise) - 1);
    };
    return {
      onEntry: (t) => probe(t, CallInstrumentation.Enter, () => events.method_enter?.(method, undefined)),
      beforeReturn: (t) => probe(t, CallInstrumentation.Leave, () => events.method_leave?.(method, undefined)),
      beforeTailCall: (t, target) =>
        probe(t, CallInstrumentation.TailCall, () => events.method_tail_call?.(method, target)),
    };
  }

  leftByException({ method, kind }: Body, exception: number): void {
    if (kind !== "stub" && this.flagsOf(method) & CallInstrumentation.ExceptionLeave) {
      this.rt.events.method_exception_leave?.(method, exception);
    }
  }
}
