// Moves hot code up: to an optimised body and, unless only the interpreter may run, to WebAssembly.
import type { Promoting } from "../execute/parts.ts";
import type { Body } from "../ir/body.ts";
import { FlowAnalysis } from "../ir/liveness.ts";
import { Op } from "../ir/op.generated.ts";
import { buildBody } from "../ir/translate/build.ts";
import { Global } from "../memory/layout.ts";
import type { Method } from "../types/method.ts";
import type { TierParts } from "./parts.ts";
import { Compiler, hostRefusal, obstacle, type Unit } from "./wasm/compiler.ts";

/** A heat that never runs out. */
const never = 0x3fffffff;
/** The words of the `enter` and `loop` instructions. */
const enterSize = 3;
const loopSize = 2;
/**
 * A module has a fixed cost, and calls within one are cheaper. So a hot method takes the warm ones with it, and those of
 * its callees that are this far on the way to being warm.
 */
const calleeShare = 1 / 8;
const maxGroupWords = 60_000;
/** How long code that was compiled without counts is used. It is two or three times slower than code that had them. */
const provisionalSteps = 5_000_000;

/** How much of a thread's stack compiled code may add before the host's stack is cleared. */
export const compiledStack = 64 << 10;

export interface TierStatistics {
  readonly prepared: number;
  readonly optimised: number;
  readonly compiled: number;
  readonly loopEntries: number;
  readonly modules: number;
  readonly wasmBytes: number;
  /** How many hot methods stayed interpreted, for each reason. */
  readonly notCompiled: ReadonlyMap<string, number>;
}

export class Promotion implements Promoting {
  private readonly optimised = new Map<Method, Body>();
  /** The methods whose entries have gone as far as they will. */
  private readonly promoted = new Set<Method>();
  /** The baseline bodies that are half way to being hot. */
  private readonly warm = new Set<Body>();
  private readonly refused = new Map<Method, string>();
  private compiler: Compiler | undefined = undefined;
  private optimisedCount = 0;
  private knownRefusal: string | undefined = undefined;

  constructor(private readonly rt: TierParts) {}

  get statistics(): TierStatistics {
    const { compiler } = this;
    const notCompiled = new Map<string, number>();
    for (const reason of this.refused.values()) notCompiled.set(reason, (notCompiled.get(reason) ?? 0) + 1);
    return {
      prepared: this.rt.tiers.preparedCount,
      optimised: this.optimisedCount,
      compiled: compiler?.methodCount ?? 0,
      loopEntries: compiler?.loopCount ?? 0,
      modules: compiler?.modules ?? 0,
      wasmBytes: compiler?.bytes ?? 0,
      notCompiled,
    };
  }

  /** Why nothing can be compiled; "" if things can. */
  private get refusal(): string {
    const { rt } = this;
    return (this.knownRefusal ??= rt.options.interpreter ? "the compiler is turned off" : (hostRefusal(rt) ?? ""));
  }

  private optimise(method: Method): Body {
    const { rt } = this;
    let body = this.optimised.get(method);
    if (body) return body;
    rt.machine.onLongRun();
    // Its loops run interpreted only after an exit, and one that does so often gets an entry of its own.
    const loopHeat = this.refusal ? never : rt.tiers.loopHeat >> 3;
    body = buildBody(rt, method, rt.tiers.runnableCode(method)!, {
      methodHeat: never,
      loopHeat,
      baseline: rt.tiers.baselineOf(method),
    });
    this.optimised.set(method, body);
    this.optimisedCount++;
    const reason = this.refusal || obstacle(body);
    if (reason) this.refused.set(method, reason);
    return body;
  }

  /** The heat of the `enter` at `pc` has run out. */
  hotMethod(fp: number, pc: number): void {
    const { code, machine, tiers } = this.rt;
    const body = code.bodyAt(pc)!;
    if (body.earlierEntries === 0 && tiers.methodHeat > 0 && body.kind === "baseline") {
      this.addHeat(body, tiers.methodHeat);
      this.warm.add(body);
      return machine.moveTo(fp, pc + enterSize);
    }
    this.addHeat(body, never);
    this.promote([body.method], []);
    machine.moveTo(fp, code.entries[body.method.id]);
  }

  private addHeat(body: Body, calls: number): void {
    body.earlierEntries += calls;
    this.rt.code.words[body.start + 1] += calls;
  }

  hotLoop(fp: number, pc: number): void {
    const { code, machine, tiers } = this.rt;
    const entry = this.compiler?.loops.get(pc);
    code.words[pc + 1] = 0;
    if (entry) {
      this.enterCompiled(fp);
      const next = entry(4 * fp);
      machine.compiledDepth--;
      if (machine.memory.i32[Global.Unwinding] === 0) machine.moveTo(fp, next);
      return;
    }
    const body = code.bodyAt(pc)!;
    const { method } = body;
    const baseline = tiers.baselineOf(method)!;
    const isDropped = body !== baseline && body !== this.optimised.get(method);
    // What `localloc` took from a frame's registers has no place in the smaller frame of a baseline body.
    const restart = isDropped && !body.localMark ? baseline.counterpartOf(body, pc) : undefined;
    if (restart !== undefined) return machine.moveTo(fp, restart + loopSize);
    const target = body === baseline ? this.optimise(method).counterpartOf(body, pc) : pc;
    const isCompiled = target !== undefined && !this.refused.has(method);
    const isCalledAgain = tiers.entriesOf(baseline) > 1;
    const loops = isCompiled && !this.compiler?.loops.has(target) ? [target] : [];
    this.promote(isCalledAgain ? [method] : [], loops);
    if (isCompiled) return this.hotLoop(fp, target);
    if (target === undefined || target === pc) code.words[pc + 1] = never;
    machine.moveTo(fp, (target ?? pc) + loopSize);
  }

  runCompiled(slot: number, fp: number): void {
    const { machine } = this.rt;
    this.enterCompiled(fp);
    this.compiler!.adapterOf[slot](4 * fp, slot);
    machine.compiledDepth--;
  }

  /** The stack may have shrunk a long way since the scheduler set its limit. */
  private enterCompiled(fp: number): void {
    const { machine, memory } = this.rt;
    if (machine.compiledDepth++ > 0 || memory.i32[Global.StackLimit] <= 4 * fp + compiledStack) return;
    memory.i32[Global.StackLimit] = 4 * fp + compiledStack / 2;
  }

  /** Compiles methods that have baseline bodies but have not run. If the program goes on long, the code is dropped. */
  compileNow(methods: readonly Method[]): void {
    const { scheduler } = this.rt;
    let end = scheduler.steps + provisionalSteps;
    this.promote(methods, []);
    scheduler.onTick.push(() => {
      if (scheduler.steps < end) return;
      end = Infinity;
      this.startOver();
    });
  }

  /** Sends every method back to its baseline body. Compiled functions call each other directly, so none can stay. */
  private startOver(): void {
    const { code, tiers } = this.rt;
    for (const method of this.promoted) {
      const baseline = tiers.baselineOf(method)!;
      code.entries[method.id] = baseline.start;
      this.addHeat(baseline, Math.min(0, tiers.methodHeat - code.words[baseline.start + 1]));
    }
    this.promoted.clear();
    this.optimised.clear();
    this.compiler?.forgetAll();
  }

  private promote(roots: readonly Method[], loops: readonly number[]): void {
    const { rt } = this;
    const { code, tiers } = rt;
    const methods = new Set(roots.filter((method) => !this.promoted.has(method)));
    if (methods.size === 0 && loops.length === 0) return;
    const analyses = new Map<Body, FlowAnalysis>();
    const units: Unit[] = [];
    let words = 0;
    const consider = (baseline: Body | undefined): void => {
      if (!baseline || words > maxGroupWords || this.promoted.has(baseline.method)) return;
      if (tiers.entriesOf(baseline) > tiers.methodHeat * calleeShare) methods.add(baseline.method);
    };
    const add = (body: Body, loop?: number): void => {
      const analysis = analyses.get(body) ?? new FlowAnalysis(code, body);
      analyses.set(body, analysis);
      units.push({ body, analysis, loop });
      words += body.end - body.start;
      for (const { instrs } of analysis.blocks) {
        for (let i = 0; i < instrs.length; i++)
          if (instrs[i].code === Op.call) consider(tiers.baselineOf(rt.types.methods[instrs[i].operands[0]]));
      }
    };
    for (const loop of loops) add(code.bodyAt(loop)!, loop);
    if (!this.refusal) for (const baseline of this.warm) consider(baseline);
    this.warm.clear();
    for (const method of methods) {
      const body = this.optimise(method);
      this.promoted.add(method);
      code.entries[method.id] = body.start;
      if (!this.refused.has(method)) add(body);
    }
    if (units.length === 0) return;
    const compiler = (this.compiler ??= new Compiler(rt));
    compiler.compile(units);
    for (const { body, loop } of units) {
      const { method } = body;
      if (loop === undefined)
        code.entries[method.id] = tiers.stub(method, Op.compiled, compiler.compiled.get(method.id)!.slot);
    }
  }
}
