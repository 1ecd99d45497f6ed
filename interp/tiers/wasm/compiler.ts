// Compiles groups of optimised bodies to WebAssembly, a module for each group, and keeps the results.
import type { Body } from "../../ir/body.ts";
import type { CallShape } from "../../ir/call-shape.ts";
import type { FlowAnalysis } from "../../ir/liveness.ts";
import { Region } from "../../memory/layout.ts";
import { FunctionCompiler } from "./function.ts";
import { createImports, type Import } from "./imports.ts";
import { Linker } from "./linker.ts";
import type { FunctionRef, FunctionType, WasmFunction } from "./module.ts";
import type { CompilerParts } from "./parts.ts";
import { Templates } from "./templates.ts";

/** A method from its start or, with `loop`, from that position. */
export interface Unit {
  readonly body: Body;
  readonly analysis: FlowAnalysis;
  readonly loop?: number;
}

export interface CompiledMethod {
  readonly code: WasmFunction;
  readonly shape: CallShape;
  readonly slot: number;
}

/** The value of MONO_PROFILER_CODE_BUFFER_METHOD. */
const methodBuffer = 0;
const tableGrowth = 128;

/** Why the host cannot run generated code, if it cannot. */
export function hostRefusal(rt: CompilerParts): string | undefined {
  if (!rt.memory.wasm) return "the host has no WebAssembly";
  try {
    new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
    return undefined;
  } catch {
    return "the host forbids generating code";
  }
}

/** Why a body cannot be compiled, if it cannot. The limits are below those of WebAssembly engines. */
export function obstacle(body: Body): string | undefined {
  if (body.end - body.start > 200_000) return "too much code";
  if (body.args.length > 500) return "too many parameters";
  const exposedWords = [...body.frame.exposed].reduce((sum, { kinds }) => sum + kinds.length, 0);
  return body.frame.size - exposedWords > 10_000 ? "too many registers" : undefined;
}

export class Compiler {
  readonly templates = new Templates();
  readonly imports: Map<string, Import>;
  /** By method id. */
  readonly compiled = new Map<number, CompiledMethod>();
  /** By position. */
  readonly loops = new Map<number, WasmFunction>();
  readonly stubSlots = new Map<CallShape, number>();
  readonly adapters = new Map<CallShape, WasmFunction>();
  /** By slot, the adapter that enters it. */
  readonly adapterOf: WasmFunction[] = [];
  /** All that were ever compiled. */
  methodCount = 0;
  loopCount = 0;
  modules = 0;
  bytes = 0;
  private readonly types: FunctionType[] = [];
  private readonly table = new WebAssembly.Table({ element: "anyfunc", initial: tableGrowth });
  /** Slot 0 stays empty, since it means "not compiled". */
  private slots = 1;

  constructor(private readonly rt: CompilerParts) {
    this.imports = createImports(rt);
  }

  typeOf(shape: CallShape): FunctionType {
    return (this.types[shape.id] ??= {
      params: ["i", ...shape.args.flatMap(({ kind }) => (kind === "s" ? [] : kind))],
      result: shape.result === "s" ? undefined : shape.result,
    });
  }

  newSlot(): number {
    if (this.slots === this.table.length) this.table.grow(Math.max(tableGrowth, this.slots >> 2));
    return this.slots++;
  }

  compile(units: readonly Unit[]): void {
    const { rt, table } = this;
    const linker = new Linker(rt, this);
    const shapeOf = ({ method }: Body): CallShape => rt.code.shapes.of(method.signature);
    const refs = units.map(({ body, loop }): FunctionRef => {
      if (loop !== undefined)
        return linker.module.declare(`${body.method} at ${loop - body.start}`, { params: ["i"], result: "i" });
      const ref = linker.module.declare(`${body.method}`, this.typeOf(shapeOf(body)));
      linker.methods.set(body.method.id, ref);
      linker.requireAdapter(shapeOf(body));
      return ref;
    });
    const writers = units.map(({ body, analysis, loop }) =>
      new FunctionCompiler(linker, body, analysis, loop).compile(),
    );
    writers.forEach((writer, i) => linker.module.define(refs[i], writer));
    const bytes = linker.module.encode();
    const functions = linker.module.instantiate(bytes, rt.memory.wasm!, table);
    rt.events.jit_chunk_created?.(bytes, bytes.length);
    this.modules++;
    this.bytes += bytes.length;
    for (const [shape, ref] of linker.adapters) this.adapters.set(shape, functions[ref.position]);
    for (const [shape, { ref, slot }] of linker.stubs) {
      table.set(slot, functions[ref.position]);
      this.stubSlots.set(shape, slot);
    }
    units.forEach(({ body, loop }, i) => {
      const code = functions[refs[i].position];
      if (loop !== undefined) this.loops.set(loop, code);
      else this.publish(body, code, shapeOf(body));
      this[loop === undefined ? "methodCount" : "loopCount"]++;
      if (!body.method.isHidden)
        rt.events.jit_code_buffer?.(writers[i].out.view(), writers[i].out.length, methodBuffer, body.method);
    });
  }

  /** Calls that are in progress go on, but no new ones reach the code from outside it. */
  forgetAll(): void {
    for (const id of this.compiled.keys()) this.rt.memory.setWord(Region.Entries + 4 * id, 0);
    this.compiled.clear();
    this.loops.clear();
  }

  private publish({ method }: Body, code: WasmFunction, shape: CallShape): void {
    const slot = this.newSlot();
    this.table.set(slot, code);
    this.adapterOf[slot] = this.adapters.get(shape)!;
    this.compiled.set(method.id, { code, shape, slot });
    this.rt.memory.setWord(Region.Entries + 4 * method.id, slot);
  }
}
