// Builds a method's body: its frame, its prologue, and its IL through a translator.
import type { MethodCode } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { Body } from "../body.ts";
import { Frame, type Variable } from "../frame.ts";
import { Op } from "../op.generated.ts";
import { Emitter } from "./emitter.ts";
import { handlerTable } from "./handlers.ts";
import { JoinMismatch } from "./joins.ts";
import type { TranslationParts } from "./parts.ts";
import { markLocals } from "./pointers.ts";
import { Regions } from "./regions.ts";
import { initializeOnEntry } from "./statics.ts";
import { type Handler, Translator } from "./translator.ts";
import type { Value } from "./value.ts";

/** What a profiler wants added to one method. */
export interface InstrumentationPlan {
  /** Its probes read the arguments and locals, so all are exposed. */
  readonly readsFrame?: boolean;
  onEntry?(t: Translator): void;
  beforeReturn?(t: Translator, result: Value | undefined): void;
  /** `target` is undefined for a call that is virtual or through a pointer. */
  beforeTailCall?(t: Translator, target: Method | undefined): void;
  beforeInstruction?(t: Translator): void;
  /** When a `leave` runs a finally. */
  beforeFinally?(t: Translator, clause: number): void;
}

export interface BuildOptions {
  readonly methodHeat: number;
  readonly loopHeat: number;
  /** Given for an optimised body, which keeps the registers of this one's arguments and locals. */
  readonly baseline?: Body;
}

/** What the translators of one body share. */
export class Build {
  readonly out: Emitter;
  readonly handlers: readonly Handler[] = handlerTable;
  readonly loopHeat: number;
  readonly isOptimised: boolean;
  /** Of the method being translated. A method that has one is never inlined. */
  plan: InstrumentationPlan | undefined;
  regions!: Regions;
  /** How many IL instructions have been inlined. */
  inlined = 0;

  constructor(
    readonly rt: TranslationParts,
    private readonly method: Method,
    private readonly options: BuildOptions,
    readonly isOptimistic: boolean,
  ) {
    this.isOptimised = options.baseline !== undefined;
    this.loopHeat = options.loopHeat;
    this.out = new Emitter(rt.code, new Body(method, this.isOptimised ? "optimised" : "baseline", new Frame()));
    this.plan = rt.instrumentation.planFor(method);
  }

  run(code: MethodCode): Body {
    const { out, method, plan } = this;
    const { body, frame } = out;
    const t = new Translator(this, body.addOrigin(method, undefined, 0), code);
    const { hasThis, params } = method.signature;
    const { survey } = t;
    const args: Variable[] = hasThis ? [frame.allocate(method.thisType)] : [];
    const locals = code.locals(method);
    for (let i = 0; i < params.length; i++) args.push(frame.allocate(params[i]));
    if (method.isVararg) args.push(frame.allocate(t.types.intPtr));
    for (let i = 0; i < args.length; i++) args[i].addressed = survey.addressedArgs[i] === true;
    body.args = t.args = args;
    const firstLocal = frame.kinds.length;
    for (let i = 0; i < locals.length; i++) {
      const variable = frame.allocate(locals[i].type);
      variable.addressed = survey.addressedLocals[i] === true;
      t.locals.push(locals[i].pinned ? frame.expose(variable) : variable);
    }
    body.locals = t.locals;
    const localBytes = 4 * (frame.kinds.length - firstLocal);
    if (plan?.readsFrame) for (const variable of [...body.args, ...body.locals]) frame.expose(variable);
    if (survey.hasLocalloc) body.localMark = frame.expose(frame.allocate(t.types.int32));
    // A frame that changes bodies may hold pointers to what `localloc` took from the old body's registers.
    const { baseline } = this.options;
    if (baseline?.localMark) frame.allocateBlock(baseline.frame.size - frame.kinds.length);
    this.regions = new Regions(t);

    out.at(t.origin, 0);
    out.emit(Op.enter, this.options.methodHeat, 0);
    if (localBytes > 0) out.emit(Op.zero_block, firstLocal, localBytes);
    initializeOnEntry(t);
    markLocals(t);
    plan?.onEntry?.(t);
    body.enteredAt = out.position;
    t.run();
    body.clauses = this.regions.finish();
    return out.finish();
  }
}

export function buildBody(rt: TranslationParts, method: Method, code: MethodCode, options: BuildOptions): Body {
  try {
    return new Build(rt, method, options, options.baseline !== undefined).run(code);
  } catch (error) {
    if (!(error instanceof JoinMismatch)) throw error;
    return new Build(rt, method, options, false).run(code);
  }
}
