// Makes methods callable: each gets a baseline body, or a stub, when it is first called. promotion.ts takes it from there.
import { MethodImplAttributes } from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import { Body } from "../ir/body.ts";
import { Frame } from "../ir/frame.ts";
import { Op } from "../ir/op.generated.ts";
import { frameHeader } from "../ir/ops/control.ts";
import { buildBody } from "../ir/translate/build.ts";
import type { Baselines } from "../ir/translate/parts.ts";
import type { MethodCode, MethodDefinition } from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import { initializeModule } from "./module-initializer.ts";
import type { TierParts } from "./parts.ts";

export class Tiers implements Baselines {
  private readonly baselines = new Map<Method, Body>();
  /** Decoded code, kept only for the methods that the optimiser has asked about. */
  private readonly codes = new Map<MethodDefinition, MethodCode | undefined>();
  /** So many calls make a baseline body warm, and as many again hot. */
  readonly methodHeat: number;
  /** So many passes through one loop make it hot. */
  readonly loopHeat: number;

  constructor(private readonly rt: TierParts) {
    const isEager = rt.options.stress.includes("compile");
    this.methodHeat = isEager ? 0 : 1500;
    this.loopHeat = isEager ? 0 : 10_000;
  }

  get isReported(): boolean {
    const { events } = this.rt;
    return events.jit_begin !== undefined || events.jit_done !== undefined;
  }

  baselineOf(method: Method): Body | undefined {
    return this.baselines.get(method);
  }

  /** How often a baseline body has been entered. */
  entriesOf(baseline: Body): number {
    return baseline.earlierEntries + this.methodHeat - this.rt.code.words[baseline.start + 1];
  }

  /** A method's IL, if it has any. */
  codeOf(method: Method): MethodCode | undefined {
    const { def } = method;
    const replacement = this.rt.natives.replacementFor(method);
    if (replacement) return replacement.assemble?.(method);
    if (!this.codes.has(def)) this.codes.set(def, def.code());
    return this.codes.get(def);
  }

  onlyThrows(method: Method): boolean {
    // Decoding every callee to find out would cost more than it saves.
    if (method.signature.returnType.storage !== "void" || !method.isStatic || this.baselines.has(method)) return false;
    return (
      this.codeOf(method)?.instructions.every(({ opcode }) => opcode.name !== "ret" && opcode.name !== "jmp") ?? false
    );
  }

  get preparedCount(): number {
    return this.baselines.size;
  }

  runnableCode(method: Method): MethodCode | undefined {
    const { wrappers, natives, library } = this.rt;
    const { def, owner } = method;
    const replacement = natives.replacementFor(method);
    if (replacement) return replacement.assemble?.(method);
    const code = this.codes.get(def) ?? def.code() ?? library.generatedCode?.(method);
    if (code) return def.implFlags & MethodImplAttributes.Synchronized ? wrappers.synchronized(method, code) : code;
    const isExpanded = owner.rank > 0 || (owner.isDelegate && method.name === "Invoke") || library.intrinsicFor(method);
    return isExpanded && !natives.find(method) ? wrappers.forwarder(method) : undefined;
  }

  /** Makes a method callable, and returns its entry. */
  prepare(method: Method): number {
    const { rt } = this;
    const { entries } = rt.code;
    if (method.isAbstract)
      throw new ManagedError("System.BadImageFormatException", `${method} is abstract, and has no body.`);
    if (method.isOpen)
      throw new ManagedError("System.InvalidOperationException", `${method} has generic parameters, so it cannot run.`);
    initializeModule(rt, method.module);
    const code = this.runnableCode(method);
    if (!code) return (entries[method.id] = this.stub(method, Op.native, method.id));
    const isVisible = !method.isHidden;
    let body: Body | undefined;
    if (isVisible) rt.events.jit_begin?.(method);
    try {
      body = buildBody(rt, method, code, { methodHeat: this.methodHeat, loopHeat: this.loopHeat });
    } finally {
      if (isVisible && !body) rt.events.jit_failed?.(method);
    }
    this.baselines.set(method, body);
    entries[method.id] = body.start;
    if (isVisible) rt.events.jit_done?.(method, body);
    return body.start;
  }

  /** A body of one instruction that leaves the result where the arguments were. */
  stub(method: Method, op: number, operand: number): number {
    const { code } = this.rt;
    const shape = code.shapes.of(method.signature);
    const frame = new Frame();
    frame.allocateBlock(Math.max(shape.end - frameHeader, shape.resultWords));
    const leave = [[Op.return_void], [Op.return_i, frameHeader]][shape.resultWords] ?? [
      Op.return_block,
      frameHeader,
      4 * shape.resultWords,
    ];
    return code.install(new Body(method, "stub", frame), [op, operand, ...leave]).start;
  }
}
