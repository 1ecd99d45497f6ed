// Builds one module, and resolves what its functions refer to.
//
// A compiled method takes its frame's address and then its scalar arguments. Structs pass through the callee's frame, both
// ways. For each call shape there is a stub with the same signature that calls the interpreter, and an adapter through
// which the interpreter calls compiled code.
import type { CallShape } from "../../ir/call-shape.ts";
import type { Instr } from "../../ir/decode.ts";
import type { ScalarKind } from "../../ir/frame.ts";
import { Op } from "../../ir/op.generated.ts";
import { frameHeader } from "../../ir/ops/control.ts";
import { Global } from "../../memory/layout.ts";
import type { Compiler } from "./compiler.ts";
import { loadOf, noResult, storeOf, Wasm } from "./encoding.ts";
import { engineHasTailCalls, type FunctionRef, FunctionWriter, ModuleBuilder } from "./module.ts";
import type { CompilerParts } from "./parts.ts";
import type { Templates } from "./templates.ts";

const scalarsOf = (shape: CallShape): { kind: ScalarKind; word: number }[] =>
  shape.args.flatMap(({ kind, word }) => (kind === "s" ? [] : [{ kind, word }]));

export class Linker {
  readonly module = new ModuleBuilder();
  readonly templates: Templates;
  readonly loopBatch: number;
  /** What this module defines: methods by id, and the stubs and adapters that did not exist yet. */
  readonly methods = new Map<number, FunctionRef>();
  readonly stubs = new Map<CallShape, { ref: FunctionRef; slot: number }>();
  readonly adapters = new Map<CallShape, FunctionRef>();
  private knownTailCalls: boolean | undefined = undefined;

  constructor(
    readonly rt: CompilerParts,
    private readonly compiler: Compiler,
  ) {
    this.templates = compiler.templates;
    this.loopBatch = rt.options.stress.some((mode) => mode !== "compile") ? 1 : 32;
  }

  helper(name: string): FunctionRef {
    const { implementation, type } = this.compiler.imports.get(name)!;
    return this.module.import(implementation, type);
  }

  /** Undefined for a method that has to be called through the table. */
  functionFor(id: number): FunctionRef | undefined {
    const compiled = this.compiler.compiled.get(id);
    return (
      this.methods.get(id) ?? (compiled && this.module.import(compiled.code, this.compiler.typeOf(compiled.shape)))
    );
  }

  get hasTailCalls(): boolean {
    return (this.knownTailCalls ??= engineHasTailCalls());
  }

  neverReturns({ code, operands }: Instr): boolean {
    return code === Op.call && this.rt.tiers.onlyThrows(this.rt.types.methods[operands[0]]);
  }

  indirectType(shape: CallShape): number {
    this.module.usesTable = true;
    return this.module.typeIndex(this.compiler.typeOf(shape));
  }

  /** The stub's slot in the table. */
  stubFor(shape: CallShape): number {
    const known = this.compiler.stubSlots.get(shape) ?? this.stubs.get(shape)?.slot;
    if (known !== undefined) return known;
    const type = this.compiler.typeOf(shape);
    const writer = new FunctionWriter(type.params.length);
    const { out } = writer;
    scalarsOf(shape).forEach(({ kind, word }, i) =>
      out
        .op(Wasm.LocalGet, 0)
        .op(Wasm.LocalGet, 1 + i)
        .access(storeOf[kind], 4 * word),
    );
    out.op(Wasm.LocalGet, 0);
    writer.call(this.helper("interpret"));
    if (type.result) out.op(Wasm.LocalGet, 0).access(loadOf[type.result], 4 * frameHeader);
    const stub = { ref: this.module.declare("stub", type), slot: this.compiler.newSlot() };
    this.module.define(stub.ref, writer);
    this.stubs.set(shape, stub);
    return stub.slot;
  }

  /** An adapter takes a frame's address and a slot of the table. */
  requireAdapter(shape: CallShape): void {
    if (this.compiler.adapters.has(shape) || this.adapters.has(shape)) return;
    const { result } = this.compiler.typeOf(shape);
    const writer = new FunctionWriter(2);
    const { out } = writer;
    out.op(Wasm.LocalGet, 0);
    for (const { kind, word } of scalarsOf(shape)) out.op(Wasm.LocalGet, 0).access(loadOf[kind], 4 * word);
    out.op(Wasm.LocalGet, 1).op(Wasm.CallIndirect, this.indirectType(shape)).byte(0);
    if (result) {
      const held = writer.addLocal(result);
      // While the machine unwinds, the frame holds saved registers.
      out
        .op(Wasm.LocalSet, held)
        .i32(0)
        .access(Wasm.I32Load, 4 * Global.Unwinding)
        .append([Wasm.If, noResult, Wasm.Return, Wasm.End]);
      out
        .op(Wasm.LocalGet, 0)
        .op(Wasm.LocalGet, held)
        .access(storeOf[result], 4 * frameHeader);
    }
    const ref = this.module.declare("adapter", { params: ["i", "i"], result: undefined });
    this.module.define(ref, writer);
    this.adapters.set(shape, ref);
  }
}
