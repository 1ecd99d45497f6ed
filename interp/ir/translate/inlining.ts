// Inlining in optimised bodies. Stack traces and profiler events do not change: sites remember the chain of calls, and a
// method that a profiler instruments is never inlined.
import { MethodAttributes, MethodImplAttributes } from "../../../metadata/index.ts";
import { ManagedError } from "../../errors.ts";
import type { MethodCode } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import type { Body, Origin } from "../body.ts";
import { CallProfile, type Candidate } from "../call-profile.ts";
import { kindOf, type Variable } from "../frame.ts";
import { Op } from "../op.generated.ts";
import type { TranslationParts } from "./parts.ts";
import { assign } from "./places.ts";
import { initializeOnEntry } from "./statics.ts";
import { Translator } from "./translator.ts";
import type { Value } from "./value.ts";

/** Sizes are in IL instructions. A method this small is no larger than a call of it. */
const trivialSize = 12;
/** The largest method inlined at a site that runs on every pass, and at one that runs now and then. */
const hotSize = 120;
const warmSize = 30;
/** And at any site where a call would expose a variable. */
const addressSize = 60;
/** How much one body may inline in all. */
const budget = 1200;
const maxDepth = 10;

const forbidding =
  MethodImplAttributes.NoInlining | MethodImplAttributes.NoOptimization | MethodImplAttributes.Synchronized;
const needsOwnFrame = new Set(["localloc", "jmp", "tail.", "arglist"]);

const profileOf = ({ code }: TranslationParts, baseline: Body): CallProfile =>
  (baseline.callProfile ??= new CallProfile(code, baseline));

/** The targets at the present instruction that are worth a test each, commonest first. */
export function likelyTargets(t: Translator): Candidate[] {
  const baseline = t.build.isOptimised ? t.rt.tiers.baselineOf(t.method) : undefined;
  return baseline ? profileOf(t.rt, baseline).likelyTargetsAt(t.ilOffset) : [];
}

/** How often the present call ran for each run of its method. */
function frequency({ rt, method, ilOffset }: Translator): number {
  const baseline = rt.tiers.baselineOf(method);
  const calls = baseline && profileOf(rt, baseline).callsAt(ilOffset);
  return calls === undefined ? 1 : calls / Math.max(1, rt.tiers.entriesOf(baseline!));
}

function inlinableCode(t: Translator, method: Method, weight: number, takesAddress: boolean): MethodCode | undefined {
  const { rt, build } = t;
  const { flags, implFlags } = method.def;
  if (implFlags & forbidding || flags & MethodAttributes.RequireSecObject || t.isTail) return undefined;
  let depth = 0;
  for (let origin: Origin | undefined = t.origin; origin; origin = origin.caller) {
    if (++depth > maxDepth || (origin.method === method && origin.caller)) return undefined;
  }
  const hasRun = rt.tiers.baselineOf(method) !== undefined;
  if (!hasRun && rt.tiers.isReported) return undefined;
  const code = rt.tiers.codeOf(method);
  if (!code || code.clauses.length > 0 || method.isVararg || rt.instrumentation.planFor(method)) return undefined;
  const isUrged = (implFlags & MethodImplAttributes.AggressiveInlining) !== 0;
  const allowed =
    weight >= 0.4 ? (isUrged ? 3 : 1) * hotSize : takesAddress ? addressSize : weight >= 0.02 ? warmSize : trivialSize;
  const { instructions } = code;
  if (instructions.length > (hasRun && build.inlined < budget ? allowed : trivialSize)) return undefined;
  if (build.inlined > 3 * budget || instructions.some(({ opcode }) => needsOwnFrame.has(opcode.name))) return undefined;
  // One that only throws is better left out of line.
  return instructions.some(({ opcode }) => opcode.name === "ret") ? code : undefined;
}

/** Undefined if the method is not inlined. */
export function tryInline(
  t: Translator,
  method: Method,
  args: readonly Value[],
): { result: Value | undefined } | undefined {
  const { out, build } = t;
  const weight = Math.min(t.weight * frequency(t), 8);
  let code: MethodCode | undefined;
  let locals;
  try {
    code = inlinableCode(
      t,
      method,
      weight,
      args.some(({ variable }) => variable && !out.frame.exposed.has(variable)),
    );
    locals = code?.locals(method);
    locals?.forEach(({ type }) => type.size);
  } catch (error) {
    // The call will report it, if it is ever made.
    if (error instanceof ManagedError) return undefined;
    throw error;
  }
  if (!code || !locals || locals.some(({ pinned }) => pinned && weight < 0.4)) return undefined;

  const callee = new Translator(build, out.body.addOrigin(method, t.origin, t.ilOffset), code);
  const { addressedArgs, assignedArgs, addressedLocals } = callee.survey;
  const variableFor = (type: Type, isAddressed: boolean): Variable =>
    isAddressed ? t.addressable(type) : out.temporaries.take(type);
  const { hasThis, params } = method.signature;
  const types = hasThis ? [method.thisType, ...params] : params;
  out.share();
  callee.weight = weight;
  callee.args = args.map((value, i) => {
    if (!addressedArgs[i] && !assignedArgs[i]) return value;
    const variable = variableFor(types[i], addressedArgs[i] === true);
    assign(callee, variable, value);
    return variable;
  });
  callee.locals = locals.map(({ type, pinned }, i) => {
    const variable = variableFor(type, pinned || addressedLocals[i] === true);
    if (pinned) out.frame.expose(variable);
    if (kindOf(type) === "i") out.emit(Op.const_i, variable.word, 0);
    else out.emit(Op.zero_block, variable.word, type.size);
    return variable;
  });

  const { plan } = build;
  build.plan = undefined;
  build.inlined += code.instructions.length;
  out.at(callee.origin, 0);
  initializeOnEntry(callee);
  callee.run();
  if (!callee.returnsDirectly) callee.joins.enter(callee.joins.exit);
  build.plan = plan;
  out.at(t.origin, t.ilOffset);
  out.share();
  if (!callee.reachable) t.end();
  return { result: callee.stack.pop() };
}
