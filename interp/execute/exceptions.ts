// Two-pass exception handling: ECMA-335 I.12.4.2. It runs only when every frame is in linear memory.
//
// A filter runs in its own method's frame, so the frames above it are set aside meanwhile. A finally keeps the state of
// the second pass in its frame, so an exception that escapes from it simply replaces the first.
import { ManagedError, nullReference, Termination, ThrownObject } from "../errors.ts";
import { type Clause, ClauseWord } from "../ir/body.ts";
import { LocalStack } from "../memory/layout.ts";
import { exceptionTrace, newUnconstructed, setExceptionTrace } from "../objects/exception-objects.ts";
import type { Field } from "../types/field.ts";
import type { Coroutine } from "./coroutines.ts";
import { FrameCursor } from "./frames.ts";
import type { ExecutionParts } from "./parts.ts";
import { exceptionObject, pin, type Steps } from "./steps.ts";

/** A longer trace keeps only its innermost frames. */
const maxTraceLength = 1000;

/** The arguments of `throwUnconstructed`. */
export const fullHeap = ["System.OutOfMemoryException", "Out of memory", 0x8007000e] as const;

/** What stops an exception, when it is not a clause. */
const enum Stop {
  /** The coroutine that called the frame. */
  Coroutine = -1,
  /** The filter that the frame is running, which then answers false. */
  Filter = -2,
}

/** The values of MonoExceptionEnum. */
const clauseKinds = { catch: 0, filter: 1, finally: 2, fault: 4 } as const;

interface Search {
  readonly exception: number;
  /** Where it was thrown. */
  readonly fp: number;
  readonly pc: number;
  readonly trace: number[];
  /** A frame that the trace has already. */
  readonly untraced: number;
  readonly cursor: FrameCursor;
  /** The next clause of the cursor's frame. */
  clause: number;
  /** How many coroutines lie below the cursor's frame. */
  coroutines: number;
}

export interface SuspendedSearch {
  readonly search: Search;
  readonly frames: number[];
  readonly coroutines: Coroutine[];
  /** Whatever all of that refers to. */
  readonly pins: number[];
}

const covers = (clause: Clause, pc: number): boolean => pc >= clause.tryStart && pc < clause.tryEnd;

export class Exceptions {
  /** May give steps to run before the search for a handler. They must not throw. */
  firstChance: ((exception: number) => Steps | undefined) | undefined;

  constructor(private readonly rt: ExecutionParts) {}

  /** Throws what native code threw, from the machine's position. */
  raise(error: ManagedError | ThrownObject): void {
    if (error instanceof ThrownObject) return this.throw(error.object, error.keepTrace ? "continued" : "new");
    if (error.className === fullHeap[0]) return this.throwUnconstructed(...fullHeap);
    const { machine } = this.rt;
    machine.coroutines.start(exceptionObject(this.rt, error), (object) => machine.throwObject(object as number));
  }

  /** It runs no constructor, for when there is no stack or memory to run one with. */
  throwUnconstructed(className: string, message: string, hResult: number): void {
    const [worded] = this.rt.library.reword(new ManagedError(className, message)).args;
    this.throw(newUnconstructed(this.rt, className, worded ?? message, hResult), "new");
  }

  /** A "rethrown" trace already ends in this frame, and a "continued" one in the frame above. */
  throw(thrown: number, history: "new" | "rethrown" | "continued"): void {
    const { rt } = this;
    const keepTrace = history !== "new";
    if (thrown === 0) return this.raise(nullReference());
    const { fp, pc } = rt.machine;
    const exception = this.isException(thrown) ? thrown : this.wrap(thrown);
    const trace = keepTrace ? exceptionTrace(rt, exception) : [];
    if (!keepTrace) {
      rt.objects.set(exception, rt.types.known.exceptionTraceText, null);
      rt.library.restartTrace?.(exception, rt.code.bodyAt(pc)?.method);
    }
    const coroutines = rt.scheduler.current.coroutines.length;
    rt.events.exception_throw?.(exception);
    const search: Search = {
      exception,
      fp,
      pc,
      trace,
      untraced: history === "rethrown" ? fp : -1,
      cursor: new FrameCursor(rt, fp, pc),
      clause: 0,
      coroutines,
    };
    const notice = history === "continued" ? undefined : this.firstChance?.(exception);
    if (notice) this.interpose(search, notice, () => this.search(search));
    else this.search(search);
  }

  /** Runs steps where the exception was thrown, and then goes on with it. */
  private interpose({ exception, fp, pc }: Search, steps: Steps, goOn: () => void): void {
    const { rt } = this;
    const { machine } = rt;
    function* holding(): Steps {
      pin(rt, exception);
      yield* steps;
    }
    machine.moveTo(fp, pc);
    machine.coroutines.start(holding(), () => machine.suspend(goOn));
  }

  private isException(object: number): boolean {
    return this.rt.objects.isInstance(object, this.rt.types.core("System.Exception"));
  }

  private wrap(thrown: number): number {
    const { objects } = this.rt;
    const message =
      "An object that does not derive from System.Exception has been wrapped in a RuntimeWrappedException.";
    const wrapper = newUnconstructed(this.rt, "System.Runtime.CompilerServices.RuntimeWrappedException", message);
    objects.set(wrapper, this.wrappedField(wrapper), thrown);
    return wrapper;
  }

  /** What a frame's handlers see: the thrown object itself, unless their assembly asks for non-exceptions wrapped. */
  private seenBy({ method }: FrameCursor, exception: number): number {
    const { objects } = this.rt;
    const type = objects.typeOf(exception);
    if (type.name !== "RuntimeWrappedException" || method.module.assembly.wrapsNonExceptions) return exception;
    return objects.get(exception, this.wrappedField(exception));
  }

  private wrappedField(wrapper: number): Field {
    const { objects, types } = this.rt;
    return objects.typeOf(wrapper).fields.find(({ type }) => type === types.object)!;
  }

  private search(search: Search): void {
    const { rt } = this;
    const { cursor, trace } = search;
    const thread = rt.scheduler.current;
    const running = thread.searches.at(-1)?.search;
    for (; !cursor.isBottom; cursor.up(), search.clause = 0) {
      if (search.clause === 0 && trace.length < maxTraceLength && cursor.body && cursor.fp !== search.untraced)
        trace.push(cursor.pc);
      if (cursor.fp === running?.cursor.fp) return this.beginUnwinding(search, Stop.Filter);
      for (const clauses = cursor.body?.clauses ?? []; search.clause < clauses.length; search.clause++) {
        const clause = clauses[search.clause];
        if (!covers(clause, cursor.pc)) continue;
        if (clause.kind === "filter") return this.runFilter(search, clause);
        if (clause.catchType && rt.objects.isInstance(this.seenBy(cursor, search.exception), clause.catchType)) {
          return this.beginUnwinding(search, search.clause);
        }
      }
      if (!cursor.isLinked) continue;
      const { onException, beforeUnwinding } = thread.coroutines[--search.coroutines].call!;
      if (beforeUnwinding) {
        setExceptionTrace(rt, search.exception, trace);
        const notice = beforeUnwinding(search.exception);
        return this.interpose(search, notice, () => this.beginUnwinding(search, Stop.Coroutine));
      }
      if (onException !== "pass") return this.beginUnwinding(search, Stop.Coroutine, onException !== "catch");
    }
    throw new Termination(1, `An unhandled ${rt.objects.typeOf(search.exception)} ended a thread.`);
  }

  private runFilter(search: Search, clause: Clause): void {
    const { rt } = this;
    const thread = rt.scheduler.current;
    const { cursor, exception } = search;
    const pins = [exception];
    const hold = (word: number): number => pins.push(word);
    const top = new FrameCursor(rt, search.fp, search.pc);
    const frames: number[] = [];
    for (let word = cursor.end, end = top.end; word < end; word++) frames.push(rt.memory.i32[word]);
    for (; !top.isBottom && top.fp >= cursor.fp; top.up()) top.pinRoots(hold);
    const coroutines = thread.coroutines.splice(search.coroutines);
    for (const coroutine of coroutines) coroutine.pins.forEach(hold);
    thread.searches.push({
      search,
      frames,
      coroutines,
      pins,
    });
    setExceptionTrace(this.rt, search.exception, search.trace);
    rt.memory.i32[cursor.fp + clause.state] = this.seenBy(cursor, exception);
    rt.machine.moveTo(cursor.fp, clause.filter);
    rt.events.exception_clause?.(cursor.method, search.clause, clauseKinds.filter, exception);
  }

  endFilter(accepts: boolean): void {
    const { rt } = this;
    const thread = rt.scheduler.current;
    const { search, frames, coroutines } = thread.searches.pop()!;
    for (let i = 0, first = search.cursor.end; i < frames.length; i++) rt.memory.i32[first + i] = frames[i];
    for (const coroutine of coroutines) thread.coroutines.push(coroutine);
    if (accepts) return this.beginUnwinding(search, search.clause);
    search.clause++;
    this.search(search);
  }

  private beginUnwinding(search: Search, target: number, skipsHandlers = false): void {
    const isRecorded = target >= 0 && search.cursor.body!.clauses[target].kind === "filter";
    if (!isRecorded) setExceptionTrace(this.rt, search.exception, search.trace);
    const cursor = new FrameCursor(this.rt, search.fp, search.pc);
    this.unwind(search.exception, cursor, 0, search.cursor.fp, target, skipsHandlers);
  }

  /** A finally or fault handler that an exception entered has ended. */
  endHandler(index: number): void {
    const { rt } = this;
    const { i32 } = rt.memory;
    const cursor = FrameCursor.top(rt);
    const clause = cursor.body!.clauses[index];
    const state = cursor.fp + clause.state;
    const exception = i32[state + ClauseWord.Exception];
    i32[state + ClauseWord.Exception] = 0;
    cursor.pc = clause.tryStart;
    this.unwind(
      exception,
      cursor,
      index + 1,
      i32[state + ClauseWord.TargetFrame],
      i32[state + ClauseWord.TargetClause],
      false,
    );
  }

  private unwind(
    exception: number,
    cursor: FrameCursor,
    first: number,
    targetFp: number,
    target: number,
    skipsHandlers: boolean,
  ): void {
    const { rt } = this;
    const { machine, events } = rt;
    const { i32 } = rt.memory;
    const { coroutines } = rt.scheduler.current;
    for (; ; cursor.up(), first = 0) {
      const { fp, pc, body } = cursor;
      const isTarget = fp === targetFp;
      machine.moveTo(fp, pc);
      if (isTarget && target === Stop.Filter) return this.endFilter(false);
      for (let index = first; body && !skipsHandlers && index < body.clauses.length; index++) {
        const clause = body.clauses[index];
        const catches = isTarget && index === target;
        if (!catches && (clause.kind === "catch" || clause.kind === "filter" || !covers(clause, pc))) continue;
        if (catches) i32[fp + clause.state] = this.seenBy(cursor, exception);
        else {
          i32[fp + clause.state + ClauseWord.Exception] = exception;
          i32[fp + clause.state + ClauseWord.TargetFrame] = targetFp;
          i32[fp + clause.state + ClauseWord.TargetClause] = target;
        }
        if (clause.kind === "finally") i32[fp + clause.continuation] = -1;
        machine.moveTo(fp, clause.handler);
        return events.exception_clause?.(body.method, index, clauseKinds[catches ? "catch" : clause.kind], exception);
      }
      if (body && pc >= body.enteredAt) {
        if (body.localMark)
          rt.memory.setWord(rt.scheduler.current.statics + LocalStack.Used, i32[fp + body.localMark.word]);
        rt.instrumentation.leftByException(body, exception);
      }
      if (!cursor.isLinked) continue;
      if (isTarget) {
        const coroutine = coroutines.at(-1)!;
        coroutine.pins.push(exception);
        return machine.coroutines.advance(coroutine, new ThrownObject(exception, true), true);
      }
      coroutines.pop()!.steps.return(undefined);
    }
  }
}
