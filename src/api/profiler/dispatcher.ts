// Calls the profilers' callbacks, so that nothing they do or throw can harm the code that they interrupted.
import { Termination } from "../../../interp/errors.ts";
import type { Runtime } from "../../../interp/runtime/runtime.ts";
import { type EventName, eventTable } from "../../../profiler-api/events.ts";
import type { CallbackName, Listener } from "../../../profiler-api/registry.ts";
import { RuntimeTerminated } from "../core/errors.ts";
import type { Handle } from "../core/handle-kinds.ts";
import { endLoans, loanMark } from "../core/objects.ts";
import { inside } from "../core/opaque.ts";
import { currentSession, type Session, setCurrentSession } from "../core/session.ts";
import { createConverters } from "./event-arguments.ts";

/** These come between two instructions. The others interrupt the loader, the translator or the collector. */
const mayRunManagedCode: ReadonlySet<CallbackName> = new Set<CallbackName>([
  "runtime_initialized",
  "runtime_shutdown_begin",
  "method_enter",
  "method_leave",
  "method_tail_call",
  "method_exception_leave",
  "method_begin_invoke",
  "method_end_invoke",
  "exception_throw",
  "exception_clause",
]);

type Sink = (a?: unknown, b?: unknown, c?: unknown, d?: unknown, e?: unknown) => number;

const nothing = (): undefined => undefined;

export class Dispatcher {
  /** The listeners that have thrown. */
  private readonly failed: Listener[] = [];
  private readonly lent: Handle[] = [];
  private readonly converters;

  constructor(
    private readonly session: Session,
    private readonly rt: Runtime,
  ) {
    this.converters = createConverters(session, this.lent);
  }

  /** A function that takes the virtual machine's arguments, and gives the callbacks' results or-ed together. */
  sink(name: CallbackName, listeners: readonly Listener[]): Sink {
    const { session, lent } = this;
    const { collector } = this.rt;
    const { hostCalls } = this.rt.scheduler;
    const kinds = name === "cleanup" ? [] : name in eventTable ? eventTable[name as EventName] : (["method"] as const);
    const [c0 = nothing, c1 = nothing, c2 = nothing, c3 = nothing, c4 = nothing] = kinds.map(
      (kind) => this.converters[kind] as (value: unknown) => unknown,
    );
    const restriction = mayRunManagedCode.has(name) ? undefined : `inside a ${name} callback`;
    const count = kinds.length;
    return (a, b, c, d, e) => {
      const outer = currentSession();
      const outerRestriction = session.restriction;
      const { restrictedBy } = hostCalls;
      const loans = loanMark(session);
      const lentBefore = lent.length;
      if (outer !== session) setCurrentSession(session);
      if (restriction) {
        session.restriction = restriction;
        hostCalls.restrictedBy = name;
      }
      collector.holds++;
      let result = 0;
      try {
        a = c0(a);
        b = c1(b);
        if (count > 2) [c, d, e] = [c2(c), c3(d), c4(e)];
        for (let i = 0; i < listeners.length; i++) result |= this.call(listeners[i], count, a, b, c, d, e);
      } finally {
        collector.holds--;
        session.restriction = outerRestriction;
        hostCalls.restrictedBy = restrictedBy;
        if (outer !== session) setCurrentSession(outer);
        while (lent.length > lentBefore) lent.pop()![inside].target = undefined;
        endLoans(session, loans);
      }
      return result;
    };
  }

  private call(listener: Listener, count: number, a: unknown, b: unknown, c: unknown, d: unknown, e: unknown): number {
    if (listener.isRunning || listener.isRemoved) return 0;
    const { callback } = listener;
    const { prof } = listener.profiler;
    const wasTerminated = this.session.termination !== undefined;
    let result: unknown;
    listener.isRunning = true;
    try {
      if (count === 2) result = callback(prof, a, b);
      else if (count === 1) result = callback(prof, a);
      else result = callback(prof, ...[a, b, c, d, e].slice(0, count));
    } catch (error) {
      if (error instanceof Termination) this.session.noting(error);
      else if (wasTerminated || !(error instanceof RuntimeTerminated)) this.report(listener, error);
    } finally {
      listener.isRunning = false;
    }
    // The callback ran managed code that ended the program, or found its output closed.
    const { termination } = this.session;
    if (termination && !wasTerminated && !this.rt.profiling.isShuttingDown) throw termination;
    // Left alone, an async callback that fails would end the process.
    if (result instanceof Promise) result.catch((error: unknown) => this.report(listener, error));
    return typeof result === "number" ? result : Number(result === true);
  }

  private report(listener: Listener, error: unknown): void {
    if (listener.failures++ > 0) return;
    this.failed.push(listener);
    this.warn(listener, `threw ${describeError(error)}`);
  }

  /** Only a callback's first failure is printed when it happens. */
  reportRepeatedFailures(): void {
    for (const listener of this.failed) {
      if (listener.failures > 1) this.warn(listener, `threw ${listener.failures} times in all`);
    }
  }

  private warn({ name, profiler: { module } }: Listener, text: string): void {
    const owner = module === undefined ? "a profiler" : `the profiler '${module}'`;
    this.session.print(2, `cilvm: the ${name} callback of ${owner} ${text}\n`);
  }
}

/** One line, with the innermost place outside cilvm's own files. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return typeof error === "object" && error !== null ? "an object" : String(error);
  const ownFolder = new URL(".", import.meta.url).href;
  const frames = error.stack?.split("\n").filter((line) => /^\s+at .*:\d+:\d+/.test(line));
  const place = frames?.find((line) => !line.includes(ownFolder) && !/node:|node_modules[\\/](tsx|esbuild)/.test(line));
  return `${error.name}: ${error.message}${place ? `, ${place.trim()}` : ""}`;
}
