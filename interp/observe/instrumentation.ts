// Decides, when a method's IR is built, what the profilers need added to it.
import type { ExceptionClause } from "../../metadata/index.ts";
import {
  MONO_PROFILER_CALL_INSTRUMENTATION_ENTER as enter,
  MONO_PROFILER_CALL_INSTRUMENTATION_ENTER_CONTEXT as enterContext,
  MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE as exceptionLeave,
  MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE as leave,
  MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE_CONTEXT as leaveContext,
  MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL as tailCall,
} from "../../profiler-api/constants.ts";
import type { Body } from "../ir/body.ts";
import type { Variable } from "../ir/frame.ts";
import { Op } from "../ir/op.generated.ts";
import type { InstrumentationPlan } from "../ir/translate/build.ts";
import type { Instrumenting } from "../ir/translate/parts.ts";
import { assign } from "../ir/translate/places.ts";
import type { Translator } from "../ir/translate/translator.ts";
import type { Value } from "../ir/translate/value.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { Coverage } from "./coverage.ts";
import type { ObservationParts } from "./parts.ts";

/** Where a probe's method keeps its values, relative to the machine's frame. They are all exposed. */
export interface CallFrame {
  readonly body: Body;
  readonly result: Variable | undefined;
}

/** Hears of one method's calls straight from their probes, with the running thread's id. */
type CallTap = Record<"enter" | "leave" | "exceptionLeave", (thread: number) => void>;

/** MONO_EXCEPTION_CLAUSE_FINALLY. */
const finallyClause = 2;

export class Instrumentation implements Instrumenting {
  /** What the profilers together want for a method. It is asked once for each. */
  callFilter: ((method: Method) => number) | undefined;
  readonly tapSources: ((method: Method) => CallTap | undefined)[] = [];
  coverage: Coverage | undefined = undefined;
  reportsClauses = false;
  private readonly flags = new Map<Method, number>();
  private readonly taps = new Map<Method, CallTap[]>();

  constructor(private readonly rt: ObservationParts) {}

  get isWatching(): boolean {
    return Boolean(this.callFilter || this.tapSources.length > 0 || this.coverage || this.rt.events.gc_allocation);
  }

  private flagsOf(method: Method): number {
    let flags = this.flags.get(method);
    // A filter that comes late must leave a method alone, or one of its calls could be left without having been entered.
    if (flags === undefined && this.callFilter && !this.rt.tiers.baselineOf(method)) {
      this.flags.set(method, (flags = this.callFilter(method)));
    }
    return flags ?? 0;
  }

  private tapsOf(method: Method): readonly CallTap[] {
    if (this.tapSources.length > 0 && !this.taps.has(method) && !this.rt.tiers.baselineOf(method)) {
      this.taps.set(
        method,
        this.tapSources.flatMap((source) => source(method) ?? []),
      );
    }
    return this.taps.get(method) ?? [];
  }

  planFor(method: Method): InstrumentationPlan | undefined {
    if (method.isHidden) return undefined;
    const flags = this.flagsOf(method);
    const taps = this.tapsOf(method);
    const count = this.coverage?.counterFor(method);
    const clauses = (this.reportsClauses && this.rt.tiers.codeOf(method)?.clauses) || [];
    const caught = clauses.some(({ kind }) => kind === "finally") ? new CaughtExceptions(clauses) : undefined;
    if (flags === 0 && taps.length === 0 && !count && !caught) return undefined;
    const { events, code, machine, memory, scheduler } = this.rt;
    const probe = (t: Translator, raise: () => void): void => t.out.emit(Op.probe, code.probes.push(raise) - 1);
    const tapLeave = (t: Translator): void => taps.forEach((tap) => probe(t, () => tap.leave(scheduler.current.id)));
    return {
      readsFrame: (flags & (enterContext | leaveContext)) !== 0,
      beforeInstruction(t) {
        count?.(t);
        caught?.keep(t);
      },
      onEntry(t) {
        for (const tap of taps) probe(t, () => tap.enter(scheduler.current.id));
        const frame = flags & enterContext ? callFrame(t, undefined) : undefined;
        if (flags & enter) probe(t, () => events.method_enter?.(method, frame));
      },
      beforeReturn(t, result) {
        const frame = flags & leaveContext ? callFrame(t, result) : undefined;
        if (flags & leave) probe(t, () => events.method_leave?.(method, frame));
        tapLeave(t);
      },
      beforeTailCall(t, target) {
        if (flags & tailCall) probe(t, () => events.method_tail_call?.(method, target));
        tapLeave(t);
      },
      beforeFinally(t, index) {
        if (!caught) return;
        const variable = caught.at(t.ilOffset);
        const exception = (): number => (variable ? memory.i32[machine.fp + variable.word] : 0);
        probe(t, () => events.exception_clause?.(method, index, finallyClause, exception()));
      },
    };
  }

  leftByException({ method, kind }: Body, exception: number): void {
    if (kind === "stub") return;
    if ((this.flags.get(method) ?? 0) & exceptionLeave) this.rt.events.method_exception_leave?.(method, exception);
    for (const tap of this.taps.get(method) ?? []) tap.exceptionLeave(this.rt.scheduler.current.id);
  }
}

/** As in Mono, a finally that is entered by leaving a catch block is reported with that block's exception. */
class CaughtExceptions {
  private readonly variables = new Map<ExceptionClause, Variable>();

  constructor(private readonly clauses: readonly ExceptionClause[]) {}

  /** At the start of a catch block, copies its exception to where a probe can read it. */
  keep(t: Translator): void {
    const clause = this.clauses.find(({ handlerOffset }) => handlerOffset === t.ilOffset);
    if (clause && t.stack.length === 1) this.variables.set(clause, exposedCopy(t, t.stack.get(0), t.types.object));
  }

  /** Clauses are listed innermost first: ECMA-335 II.19. */
  at(offset: number): Variable | undefined {
    const holds = (clause: ExceptionClause): boolean =>
      this.variables.has(clause) &&
      offset >= clause.handlerOffset &&
      offset < clause.handlerOffset + clause.handlerLength;
    return this.variables.get(this.clauses.find(holds)!);
  }
}

function exposedCopy(t: Translator, value: Value, type: Type): Variable {
  const variable = t.out.frame.expose(t.addressable(type));
  t.out.share();
  assign(t, variable, value);
  return variable;
}

function callFrame(t: Translator, result: Value | undefined): CallFrame {
  return { body: t.out.body, result: result && exposedCopy(t, result, t.method.signature.returnType) };
}
