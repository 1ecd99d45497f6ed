// Moves hot code up: to an optimised body and, unless only the interpreter may run, to WebAssembly.
import type { Body } from "../ir/body.ts";
import { buildBody } from "../ir/build.ts";
import { FlowAnalysis } from "../ir/liveness.ts";
import { Op } from "../ir/op.generated.ts";
import { Compiler, hostRefusal, obstacle, type Unit } from "../jit/compiler.ts";
import { Global } from "../memory/layout.ts";
import type { Runtime } from "../runtime.ts";
import type { Method } from "../types/method.ts";

/** A heat that never runs out. */
const never = 0x3fffffff;
/** The words of the `loop` instruction. */
const loopSize = 2;
/** A module has a fixed cost, and calls within one are cheaper, so a hot method takes warm ones with it. */
const warmCalleeShare = 1 / 16;
const warmShare = 1 / 2;
const maxGroupWords = 60_000;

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

export class Promotion {
  private readonly optimised = new Map<Method, Body>();
  /** The methods whose entries have gone as far as they will. */
  private readonly promoted = new Set<Method>();
  private readonly refused = new Map<Method, string>();
  private compiler: Compiler | undefined;
  /** Why nothing can be compiled; "" if things can. */
  private refusal: string | undefined;

  constructor(private readonly rt: Runtime) {}

  get statistics(): TierStatistics {
    const { compiler } = this;
    const notCompiled = new Map<string, number>();
    for (const reason of this.refused.values()) notCompiled.set(reason, (notCompiled.get(reason) ?? 0) + 1);
    return {
      prepared: [...this.rt.tiers.prepared].length,
      optimised: this.optimised.size,
      compiled: compiler?.compiled.size ?? 0,
      loopEntries: compiler?.loops.size ?? 0,
      modules: compiler?.modules ?? 0,
      wasmBytes: compiler?.bytes ?? 0,
      notCompiled,
    };
  }

  private optimise(method: Method): Body {
    const { rt } = this;
    let body = this.optimised.get(method);
    if (body) return body;
    this.refusal ??= rt.options.interpreter ? "the compiler is turned off" : (hostRefusal(rt) ?? "");
    // Its loops run interpreted only after an exit, and one that does so often gets an entry of its own.
    const loopHeat = this.refusal ? never : rt.tiers.loopHeat >> 3;
    body = buildBody(rt, method, rt.tiers.runnableCode(method)!, {
      methodHeat: never,
      loopHeat,
      baseline: rt.tiers.baselineOf(method),
    });
    this.optimised.set(method, body);
    const reason = this.refusal || obstacle(body);
    if (reason) this.refused.set(method, reason);
    return body;
  }

  /** The heat of the `enter` at `pc` has run out. */
  hotMethod(fp: number, pc: number): void {
    const { code, machine } = this.rt;
    const body = code.bodyAt(pc)!;
    body.earlierEntries += never;
    code.words[pc + 1] += never;
    this.promote([body.method], []);
    machine.moveTo(fp, code.entries[body.method.id]);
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
    const optimised = this.optimise(method);
    const target = body === optimised ? pc : optimised.counterpartOf(body, pc);
    const isCompiled = target !== undefined && !this.refused.has(method);
    const isCalledAgain = tiers.entriesOf(tiers.baselineOf(method)!) > 1;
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

  /** Compiles methods that have baseline bodies, whether or not they are hot. */
  compileNow(methods: readonly Method[]): void {
    this.promote(methods, []);
  }

  private promote(roots: readonly Method[], loops: readonly number[]): void {
    const { rt } = this;
    const { code, tiers } = rt;
    const methods = new Set(roots.filter((method) => !this.promoted.has(method)));
    if (methods.size === 0 && loops.length === 0) return;
    const analyses = new Map<Body, FlowAnalysis>();
    const units: Unit[] = [];
    let words = 0;
    const consider = (baseline: Body | undefined, share: number): void => {
      if (!baseline || words > maxGroupWords || this.promoted.has(baseline.method)) return;
      if (tiers.entriesOf(baseline) > tiers.methodHeat * share) methods.add(baseline.method);
    };
    const add = (body: Body, loop?: number): void => {
      const analysis = analyses.get(body) ?? new FlowAnalysis(code, body);
      analyses.set(body, analysis);
      units.push({ body, analysis, loop });
      words += body.end - body.start;
      for (const { instrs } of analysis.blocks) {
        for (const { code: op, operands } of instrs)
          if (op === Op.call) consider(tiers.baselineOf(rt.types.methods[operands[0]]), warmCalleeShare);
      }
    };
    for (const loop of loops) add(code.bodyAt(loop)!, loop);
    if (this.refusal === "" && tiers.methodHeat > 0)
      for (const baseline of tiers.prepared) consider(baseline, warmShare);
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
