// Decides, when a method's IR is built, what the profilers need added to it.
import {
  MONO_PROFILER_CALL_INSTRUMENTATION_ENTER as enter,
  MONO_PROFILER_CALL_INSTRUMENTATION_ENTER_CONTEXT as enterContext,
  MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE as exceptionLeave,
  MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE as leave,
  MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE_CONTEXT as leaveContext,
  MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL as tailCall,
} from "../../profiler-api/constants.ts";
import type { Body } from "../ir/body.ts";
import type { InstrumentationPlan } from "../ir/build.ts";
import type { Variable } from "../ir/frame.ts";
import { Op } from "../ir/op.generated.ts";
import { assign } from "../ir/translate/places.ts";
import type { Translator } from "../ir/translator.ts";
import type { Value } from "../ir/value.ts";
import type { Runtime } from "../runtime.ts";
import type { Method } from "../types/method.ts";
import type { Coverage } from "./coverage.ts";
import type { RootReports } from "./root-reports.ts";

/** Where a probe's method keeps its values, relative to the machine's frame. They are all exposed. */
export interface CallFrame {
  readonly body: Body;
  readonly result: Variable | undefined;
}

/** MONO_EXCEPTION_CLAUSE_FINALLY. */
const finallyClause = 2;

export class Profiling {
  /** What the profilers together want for a method. It is asked once for each. */
  callFilter: ((method: Method) => number) | undefined;
  coverage: Coverage | undefined;
  reportsClauses = false;
  isShuttingDown = false;
  /** The event whose callback is running, if managed code cannot run inside it. */
  restrictedBy: string | undefined;
  roots: RootReports | undefined;
  /** Called when the last event has been raised. */
  onCleanup: (() => void) | undefined;
  /** The compiled modules whose end a profiler wants to hear of. */
  readonly chunks: Uint8Array[] = [];
  private readonly flags = new Map<Method, number>();

  constructor(private readonly rt: Runtime) {
    rt.collector.reportRoots = () => this.roots?.report();
  }

  /** Before the class library is loaded. */
  starting(): void {
    this.rt.events.domain_loading?.(0);
    this.rt.events.domain_loaded?.(0);
  }

  started(domainName: string): void {
    const { events, scheduler } = this.rt;
    events.domain_name?.(0, domainName);
    this.roots?.update();
    events.thread_started?.(scheduler.main.id);
    events.thread_name?.(scheduler.main.id, "Main");
    events.context_loaded?.(0);
    events.runtime_initialized?.();
  }

  /** `finish` runs the program's last code, such as finalizers. */
  shutDown(finish?: () => void): void {
    const { events, loader, scheduler } = this.rt;
    this.isShuttingDown = true;
    events.runtime_shutdown_begin?.();
    finish?.();
    events.context_unloaded?.(0);
    events.thread_stopping?.(scheduler.main.id);
    this.roots?.update(new Set());
    events.thread_stopped?.(scheduler.main.id);
    events.thread_exited?.(scheduler.main.id);
    events.domain_unloading?.(0);
    for (const assembly of loader.assemblies.toReversed()) {
      events.assembly_unloading?.(assembly);
      events.assembly_unloaded?.(assembly);
      events.image_unloading?.(assembly.mainModule);
      events.image_unloaded?.(assembly.mainModule);
    }
    for (const chunk of this.chunks) events.jit_chunk_destroyed?.(chunk);
    events.domain_unloaded?.(0);
    events.runtime_shutdown_end?.();
    this.onCleanup?.();
  }

  private flagsOf(method: Method): number {
    let flags = this.flags.get(method);
    // A filter that comes late must leave a method alone, or one of its calls could be left without having been entered.
    if (flags === undefined && this.callFilter && !this.rt.tiers.baselineOf(method)) {
      this.flags.set(method, (flags = this.callFilter(method)));
    }
    return flags ?? 0;
  }

  planFor(method: Method): InstrumentationPlan | undefined {
    if (method.def.index < 0) return undefined;
    const flags = this.flagsOf(method);
    const count = this.coverage?.counterFor(method);
    const hasClauses = this.reportsClauses && this.rt.tiers.codeOf(method)?.clauses.length;
    if (flags === 0 && !count && !hasClauses) return undefined;
    const { events, code } = this.rt;
    const probe = (t: Translator, raise: () => void): void => t.out.emit(Op.probe, code.probes.push(raise) - 1);
    return {
      readsFrame: (flags & (enterContext | leaveContext)) !== 0,
      beforeInstruction: count,
      onEntry(t) {
        const frame = flags & enterContext ? callFrame(t, undefined) : undefined;
        if (flags & enter) probe(t, () => events.method_enter?.(method, frame));
      },
      beforeReturn(t, result) {
        const frame = flags & leaveContext ? callFrame(t, result) : undefined;
        if (flags & leave) probe(t, () => events.method_leave?.(method, frame));
      },
      beforeTailCall(t, target) {
        if (flags & tailCall) probe(t, () => events.method_tail_call?.(method, target));
      },
      beforeFinally(t, index) {
        if (hasClauses) probe(t, () => events.exception_clause?.(method, index, finallyClause, 0));
      },
    };
  }

  leftByException({ method, kind }: Body, exception: number): void {
    if (kind !== "stub" && (this.flags.get(method) ?? 0) & exceptionLeave) {
      this.rt.events.method_exception_leave?.(method, exception);
    }
  }
}

function callFrame(t: Translator, value: Value | undefined): CallFrame {
  const { body, frame } = t.out;
  if (!value) return { body, result: undefined };
  const result = frame.expose(t.addressable(t.method.signature.returnType));
  t.out.share();
  assign(t, result, value);
  return { body, result };
}
