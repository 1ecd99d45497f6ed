// Translates one method's IL in a single pass, keeping the evaluation stack as `Value`s. An inlined method gets a
// translator of its own, on the same emitter. handlers.ts lists the files that say what each instruction means.
import { BadImageError, type Instruction } from "../../../metadata/index.ts";
import { invalidProgram, ManagedError, typeLoadError } from "../../errors.ts";
import type { MethodCode } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { checkSound } from "../../types/soundness.ts";
import type { TypeSystem } from "../../types/type-system.ts";
import type { Type } from "../../types/type.ts";
import type { Origin } from "../body.ts";
import type { Variable } from "../frame.ts";
import { Op } from "../op.generated.ts";
import type { Build } from "./build.ts";
import type { Emitter } from "./emitter.ts";
import { Joins } from "./joins.ts";
import type { TranslationParts } from "./parts.ts";
import { Stack } from "./stack.ts";
import { Survey } from "./survey.ts";
import type { Value } from "./value.ts";

export type Handler = (t: Translator, instruction: Instruction) => void;
/** By opcode name. A name also covers its ".s" form. */
export type Handlers = Record<string, Handler>;

/** One-byte opcodes, then two-byte ones. */
export function tableIndex(opcode: number): number {
  return opcode > 0xff ? 0x100 | (opcode & 0xff) : opcode;
}

export class Translator {
  readonly rt: TranslationParts;
  readonly types: TypeSystem;
  readonly out: Emitter;
  readonly method: Method;
  readonly joins: Joins;
  readonly survey: Survey;
  readonly stack = new Stack();
  /** An inlined method's argument is just a value, if the method never changes it. */
  args: (Variable | Value)[] = [];
  locals: Variable[] = [];
  /** Whether control can reach the next instruction. */
  reachable = true;
  index = 0;
  /** The prefixes of the present instruction. */
  constrained: Type | undefined = undefined;
  isTail = false;
  isReadOnly = false;
  /** How often an inlined method runs for each run of the body's own, as far as is known. */
  weight = NaN;
  /** An inlined method has reached its only `ret`, and its result is on the stack. */
  returnsDirectly = false;

  constructor(
    readonly build: Build,
    readonly origin: Origin,
    readonly code: MethodCode,
  ) {
    // It starts as NaN so that the engine holds it as a double, and never has to discard code that assumed an integer.
    this.weight = 1;
    this.rt = build.rt;
    this.types = build.rt.types;
    this.out = build.out;
    this.method = origin.method;
    this.survey = new Survey(code.instructions);
    this.joins = new Joins(this);
  }

  get isInlined(): boolean {
    return this.origin.caller !== undefined;
  }

  /** Of the present instruction, as branches and clauses name it. */
  get offset(): number {
    return this.code.instructions[this.index]?.offset ?? 0;
  }

  /** Of the present instruction in the method's own IL, as stack traces and profilers name it. */
  get ilOffset(): number {
    return this.code.provenance?.[this.index]?.ilOffset ?? this.offset;
  }

  run(): void {
    const { out, joins, build } = this;
    const { instructions, provenance } = this.code;
    const { temporaries } = out;
    const { mark } = temporaries;
    for (this.index = 0; this.index < instructions.length; this.index++) {
      const instruction = instructions[this.index];
      out.at(this.origin, provenance ? this.ilOffset : instruction.offset);
      joins.arrive(instruction.offset);
      if (!this.reachable) continue;
      if (this.stack.length === 0 && joins.holdsNothing) temporaries.release(mark);
      if (!provenance?.[this.index].isAdded) build.plan?.beforeInstruction?.(this);
      try {
        build.handlers[tableIndex(instruction.opcode.value)](this, instruction);
      } catch (error) {
        this.raise(error);
      }
      if (this.returnsDirectly) return;
      if (instruction.opcode.flow === "prefix") continue;
      this.constrained = undefined;
      this.isTail = this.isReadOnly = false;
    }
    if (this.reachable) this.raise(this.invalid("control runs off the end"));
  }

  /** What cannot be translated fails only if it is reached. */
  private raise(error: unknown): void {
    const managed =
      error instanceof BadImageError ? new ManagedError("System.BadImageFormatException", error.message) : error;
    if (!(managed instanceof ManagedError)) throw error;
    this.out.emit(Op.raise, this.rt.code.errors.push(managed) - 1);
    this.end();
  }

  invalid(problem: string): ManagedError {
    return invalidProgram(
      `Invalid IL code in ${this.method}: IL_${this.ilOffset.toString(16).padStart(4, "0")}: ${problem}.`,
    );
  }

  /** Control does not go on from here. */
  end(): void {
    this.reachable = false;
    this.stack.length = 0;
  }

  push(value: Value | undefined): void {
    if (value && this.reachable) this.stack.push(value);
  }

  pop(): Value {
    const value = this.stack.pop();
    if (!value) throw this.invalid("the stack is empty");
    return value;
  }

  popMany(count: number): Value[] {
    if (count > this.stack.length) throw this.invalid("the stack has too few values");
    const values = new Array<Value>(count);
    for (let i = count - 1; i >= 0; i--) values[i] = this.stack.pop()!;
    return values;
  }

  /** A 32-bit integer, a pointer or a reference. A 64-bit integer is taken for a native one. */
  asWord(value: Value): Value {
    if (value.kind === "i") return value;
    if (value.kind !== "l") throw this.invalid("an integer, pointer or object was expected");
    return this.out.compute(Op.l_to_i, "i", this.out.use(value));
  }

  popWord(): Value {
    return this.asWord(this.pop());
  }

  /** An instruction further on, if only the ones before it lead there. */
  peek(distance: number): Instruction | undefined {
    const { instructions } = this.code;
    for (let i = this.index + 1; i <= this.index + distance; i++) {
      if (i >= instructions.length || this.joins.isTarget(instructions[i].offset)) return undefined;
    }
    return instructions[this.index + distance];
  }

  typeAt({ operand }: Instruction): Type {
    const type = this.code.scope.resolveType(operand as number, this.method);
    this.mention(type);
    return type;
  }

  get checksSoundness(): boolean {
    const { def, module } = this.method;
    return def.origin === "image" && this.types.library.checksSoundness(module.assembly);
  }

  /** Refuses a type that an instruction names, or whose member it names, if .NET would not load it. */
  mention(type: Type, mayBeOpen = false): void {
    if (!this.checksSoundness) return;
    if (type.isOpen && !mayBeOpen && !this.method.isOpen)
      throw typeLoadError(`${type} is used without type arguments.`);
    checkSound(type);
  }

  /** A variable whose address may be taken. */
  addressable(type: Type): Variable {
    const variable = this.out.frame.allocate(type);
    variable.addressed = true;
    return variable;
  }
}
