// Puts functions together as one WebAssembly module, and instantiates it.
import type { ScalarKind } from "../../ir/frame.ts";
import { Bytes, valueType, Wasm } from "./encoding.ts";

export interface FunctionType {
  readonly params: readonly ScalarKind[];
  readonly result: ScalarKind | undefined;
}

export type WasmFunction = (...args: number[]) => number;

/** A function of this module or an imported one. Its index is known only once every import is. */
export interface FunctionRef {
  readonly isImport: boolean;
  readonly position: number;
}

interface Definition {
  readonly type: number;
  readonly name: string;
  writer: FunctionWriter | undefined;
}

/** The code and locals of one function. */
export class FunctionWriter {
  readonly out = new Bytes();
  readonly calls: [at: number, target: FunctionRef][] = [];
  readonly locals: ScalarKind[] = [];
  /** For engines that read branch hints: where an `if` is, and whether it is usually taken. */
  readonly hints: [at: number, isLikely: boolean][] = [];

  constructor(private readonly paramCount: number) {}

  addLocal(kind: ScalarKind): number {
    return this.paramCount + this.locals.push(kind) - 1;
  }

  call(target: FunctionRef, opcode = Wasm.Call): void {
    this.calls.push([this.out.byte(opcode).length, target]);
    this.out.byte(0).byte(0).byte(0);
  }
}

const enum Section {
  Custom = 0,
  Type = 1,
  Import = 2,
  Function = 3,
  Export = 7,
  Code = 10,
}

function localsOf({ locals }: FunctionWriter): Bytes {
  const bytes = new Bytes().unsigned(locals.length);
  for (const kind of locals) bytes.byte(1).byte(valueType[kind]);
  return bytes;
}

export class ModuleBuilder {
  /** Whether any code calls through the function table. The engine copies the table for each module that has it. */
  usesTable = false;
  private readonly types = new Map<FunctionType, number>();
  private readonly imports = new Map<WasmFunction, { ref: FunctionRef; type: number }>();
  private readonly definitions: Definition[] = [];

  /** Types that are alike need not share an index: WebAssembly compares them by structure. */
  typeIndex(type: FunctionType): number {
    if (!this.types.has(type)) this.types.set(type, this.types.size);
    return this.types.get(type)!;
  }

  import(implementation: WasmFunction, type: FunctionType): FunctionRef {
    let entry = this.imports.get(implementation);
    if (!entry) {
      entry = { ref: { isImport: true, position: this.imports.size }, type: this.typeIndex(type) };
      this.imports.set(implementation, entry);
    }
    return entry.ref;
  }

  /** `name` is what the host's profilers show. */
  declare(name: string, type: FunctionType): FunctionRef {
    return {
      isImport: false,
      position: this.definitions.push({ type: this.typeIndex(type), name, writer: undefined }) - 1,
    };
  }

  define(ref: FunctionRef, writer: FunctionWriter): void {
    this.definitions[ref.position].writer = writer;
  }

  private indexOf({ isImport, position }: FunctionRef): number {
    return isImport ? position : this.imports.size + position;
  }

  private encodeFunction(writer: FunctionWriter): Bytes {
    const code = writer.out.view();
    for (const [at, target] of writer.calls) {
      const index = this.indexOf(target);
      code.set([(index & 0x7f) | 0x80, ((index >> 7) & 0x7f) | 0x80, index >> 14], at);
    }
    return localsOf(writer).append(code).byte(Wasm.End);
  }

  encode(): Uint8Array<ArrayBuffer> {
    const { definitions, imports } = this;
    const out = new Bytes().append([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
    const list = <Item>(
      items: readonly Item[],
      write: (bytes: Bytes, item: Item, i: number) => unknown,
      extra = 0,
    ): Bytes => {
      const bytes = new Bytes().unsigned(items.length + extra);
      items.forEach((item, i) => write(bytes, item, i));
      return bytes;
    };
    const types = list([...this.types.keys()], (bytes, { params, result }) => {
      bytes
        .byte(0x60)
        .unsigned(params.length)
        .append(params.map((kind) => valueType[kind]));
      bytes.append(result ? [1, valueType[result]] : [0]);
    });
    const imported = list(
      [...imports.values()],
      (bytes, { type }, i) => bytes.name("f").name(`${i}`).op(0, type),
      this.usesTable ? 2 : 1,
    );
    imported.name("vm").name("memory").append([2, 0, 1]);
    if (this.usesTable) imported.name("vm").name("table").append([1, 0x70, 0, 0]);
    const names = list(definitions, (bytes, { name }, i) => bytes.unsigned(imports.size + i).name(name));
    out.byte(Section.Type).sized(types).byte(Section.Import).sized(imported);
    out.byte(Section.Function).sized(list(definitions, (bytes, { type }) => bytes.unsigned(type)));
    out.byte(Section.Export).sized(list(definitions, (bytes, _, i) => bytes.name(`${i}`).op(0, imports.size + i)));
    const hints = list(definitions, (bytes, { writer }, i) => {
      const start = localsOf(writer!).length;
      bytes.unsigned(imports.size + i).unsigned(writer!.hints.length);
      for (const [at, isLikely] of writer!.hints)
        bytes
          .unsigned(start + at)
          .byte(1)
          .byte(Number(isLikely));
    });
    out.byte(Section.Custom).sized(new Bytes().name("metadata.code.branch_hint").append(hints.view()));
    out.byte(Section.Code).sized(list(definitions, (bytes, { writer }) => bytes.sized(this.encodeFunction(writer!))));
    return out.byte(Section.Custom).sized(new Bytes().name("name").byte(1).sized(names)).view();
  }

  /** The module's functions, by position. */
  instantiate(
    bytes: Uint8Array<ArrayBuffer>,
    memory: WebAssembly.Memory,
    table: WebAssembly.Table,
  ): Record<number, WasmFunction> {
    const imports = { f: [...this.imports.keys()], vm: { memory, table } } as unknown as WebAssembly.Imports;
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports as unknown as Record<
      number,
      WasmFunction
    >;
  }
}

/** Engines have had tail calls only since 2023. */
export function engineHasTailCalls(): boolean {
  const module = new ModuleBuilder();
  const ref = module.declare("probe", { params: [], result: undefined });
  const writer = new FunctionWriter(0);
  writer.call(ref, Wasm.ReturnCall);
  module.define(ref, writer);
  return WebAssembly.validate(module.encode());
}
