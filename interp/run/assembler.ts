// IL for the methods that the runtime makes itself.
import { type ExceptionClause, type Instruction, type Opcode, type OpcodeName, opcodes } from "../../metadata/index.ts";
import type { GenericContext, Local, MethodCode, Signature, TokenScope } from "../types/definitions.ts";
import type { Field } from "../types/field.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";

type Member = Type | Method | Field;

/** Instructions are numbered one by one, and a member's token is negative. Other tokens go to `outer`. */
export class Assembler implements MethodCode, TokenScope {
  readonly scope = this;
  readonly instructions: Instruction[] = [];
  readonly clauses: ExceptionClause[] = [];
  /** The offset of the next instruction. */
  offset = 0;
  private readonly members: Member[] = [];
  private readonly ownLocals: Local[] = [];

  constructor(private readonly outer?: TokenScope) {}

  /** A branch takes its target's offset. */
  add(name: OpcodeName, operand: number | Member = 0, length = 1): this {
    const opcode = opcodes.find((candidate: Opcode) => candidate.name === name)!;
    const { offset } = this;
    this.offset += length;
    this.instructions.push({
      offset,
      next: this.offset,
      opcode,
      operand: typeof operand === "number" ? operand : -this.members.push(operand),
    });
    return this;
  }

  /** Loads the arguments from `first` to before `end`. */
  loadArguments(first: number, end: number): this {
    for (let index = first; index < end; index++) this.add("ldarg", index);
    return this;
  }

  /** Returns its index. */
  addLocal(type: Type, pinned = false): number {
    return this.ownLocals.push({ type, pinned }) - 1;
  }

  locals(): readonly Local[] {
    return this.ownLocals;
  }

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
