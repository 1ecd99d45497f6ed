// IL for the methods that the runtime makes itself. Instructions are numbered one by one, and branches go to labels.
import { type ExceptionClause, type Instruction, type Opcode, type OpcodeName, opcodes } from "../../metadata/index.ts";
import type { GenericContext, Local, MethodCode, Provenance, Signature, TokenScope } from "./definitions.ts";
import type { Field } from "./field.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

type Member = Type | Method | Field;

/** A place in the code. One that is never bound leads to no instruction, which the translator refuses. */
export class CodeLabel {
  offset: number | undefined = undefined;
}

/** An exception clause. Each range runs from its first label to just before its second. */
export interface LabelledClause {
  readonly kind: ExceptionClause["kind"];
  readonly guarded: readonly [CodeLabel, CodeLabel];
  readonly handler: readonly [CodeLabel, CodeLabel];
  readonly filter?: CodeLabel;
  readonly classToken?: number;
}

interface Written {
  readonly opcode: Opcode;
  readonly operand: Instruction["operand"];
  /** Of a branch or a switch, in place of the operand. */
  readonly targets?: CodeLabel | readonly CodeLabel[];
  readonly provenance: Provenance;
}

const opcodeNamed = (name: OpcodeName): Opcode => opcodes.find((opcode: Opcode) => opcode.name === name)!;

export class Assembler {
  private readonly written: Written[] = [];
  private readonly clauses: LabelledClause[] = [];
  private readonly members: Member[] = [];
  private readonly locals: Local[] = [];
  /** The code that `include` copied, and the offset in it that added instructions count as. */
  private included: MethodCode | undefined;
  private ilOffset = 0;

  add(name: OpcodeName, operand: number | Member = 0): this {
    const token = typeof operand === "number" ? operand : -this.members.push(operand);
    this.written.push({ opcode: opcodeNamed(name), operand: token, provenance: this.added() });
    return this;
  }

  branch(name: OpcodeName, target: CodeLabel): this {
    this.written.push({ opcode: opcodeNamed(name), operand: 0, targets: target, provenance: this.added() });
    return this;
  }

  /** Puts a label before the next instruction. */
  bind(label: CodeLabel): this {
    label.offset = this.written.length;
    return this;
  }

  /** Loads the arguments from `first` to before `end`. */
  loadArguments(first: number, end: number): this {
    for (let index = first; index < end; index++) this.add("ldarg", index);
    return this;
  }

  /** Returns its index. */
  addLocal(type: Type, pinned = false): number {
    return this.locals.push({ type, pinned }) - 1;
  }

  /** An inner clause must be added before those around it. */
  addClause(clause: LabelledClause): this {
    this.clauses.push(clause);
    return this;
  }

  /** Copies a method's instructions and clauses, with what `replaceReturn` adds in place of each `ret`. */
  include(code: MethodCode, replaceReturn: () => void): this {
    const labels = new Map<number, CodeLabel>();
    const at = (offset: number): CodeLabel => labels.get(offset) ?? labels.set(offset, new CodeLabel()).get(offset)!;
    this.included = code;
    for (const { offset, opcode, operand } of code.instructions) {
      const isBranch = opcode.operand === "branch8" || opcode.operand === "branch32";
      const cases = opcode.operand === "switch" ? (operand as number[]).map(at) : undefined;
      const provenance = { ilOffset: (this.ilOffset = offset), isAdded: false };
      this.bind(at(offset));
      if (opcode.name !== "ret") {
        this.written.push({ opcode, operand, targets: isBranch ? at(operand as number) : cases, provenance });
        continue;
      }
      this.written.push({ opcode: opcodeNamed("nop"), operand: 0, provenance });
      replaceReturn();
    }
    this.bind(at((this.ilOffset = code.instructions.at(-1)?.next ?? 0)));
    for (const { kind, tryOffset, tryLength, handlerOffset, handlerLength, filterOffset, classToken } of code.clauses) {
      const guarded = [at(tryOffset), at(tryOffset + tryLength)] as const;
      const handler = [at(handlerOffset), at(handlerOffset + handlerLength)] as const;
      this.addClause({ kind, guarded, handler, filter: kind === "filter" ? at(filterOffset) : undefined, classToken });
    }
    return this;
  }

  private added(): Provenance {
    return { ilOffset: this.ilOffset, isAdded: true };
  }

  finish(): MethodCode {
    const { written, included, locals } = this;
    const offsetOf = (label: CodeLabel): number => label.offset ?? written.length + 1;
    return {
      scope: new AssembledScope(this.members, included?.scope),
      instructions: written.map(({ opcode, operand, targets }, offset) => ({
        offset,
        next: offset + 1,
        opcode,
        operand: targets instanceof CodeLabel ? offsetOf(targets) : (targets?.map(offsetOf) ?? operand),
      })),
      clauses: this.clauses.map(({ kind, guarded, handler, filter, classToken = 0 }) => ({
        kind,
        tryOffset: offsetOf(guarded[0]),
        tryLength: offsetOf(guarded[1]) - offsetOf(guarded[0]),
        handlerOffset: offsetOf(handler[0]),
        handlerLength: offsetOf(handler[1]) - offsetOf(handler[0]),
        filterOffset: filter ? offsetOf(filter) : 0,
        classToken,
      })),
      provenance: included && written.map(({ provenance }) => provenance),
      locals: () => locals,
    };
  }
}

/** The token of a member that the assembler was given is negative. Other tokens are those of the included code. */
class AssembledScope implements TokenScope {
  constructor(
    private readonly members: readonly Member[],
    private readonly outer: TokenScope | undefined,
  ) {}

  resolveMember(token: number, context: GenericContext): Member {
    return token < 0 ? this.members[-token - 1] : this.outer!.resolveMember(token, context);
  }

  resolveType(token: number, context: GenericContext): Type {
    return token < 0 ? (this.members[-token - 1] as Type) : this.outer!.resolveType(token, context);
  }

  resolveMethod(token: number, context: GenericContext): Method {
    return token < 0 ? (this.members[-token - 1] as Method) : this.outer!.resolveMethod(token, context);
  }

  resolveField(token: number, context: GenericContext): Field {
    return token < 0 ? (this.members[-token - 1] as Field) : this.outer!.resolveField(token, context);
  }

  resolveSignature(token: number, context: GenericContext): Signature {
    return this.outer!.resolveSignature(token, context);
  }

  resolveString(token: number): string {
    return this.outer!.resolveString(token);
  }

  resolveVarargs(token: number, context: GenericContext): readonly Type[] {
    return token < 0 ? [] : this.outer!.resolveVarargs(token, context);
  }
}
