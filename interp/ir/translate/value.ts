import type { Field } from "../../types/field.ts";
import { Method } from "../../types/method.ts";
import { type Storage, Type } from "../../types/type.ts";
import type { Kind, Variable } from "../frame.ts";
import type { ValueMeaning } from "../ops/define.ts";

/**
 * An entry of the evaluation stack during translation: a register, a constant, or an address within a variable. The last
 * two cost no code until something needs them in a register.
 */
export class Value {
  constant: number | bigint | undefined = undefined;
  /** What a constant is, if it is no plain number. Such a constant is never folded into one. */
  meaning: ValueMeaning | undefined = undefined;
  variable: Variable | undefined = undefined;
  /** In bytes, within `variable`. */
  offset = 0;
  /** A struct's type, or a type that a reference is known to be assignable to. */
  type: Type | undefined = undefined;
  /** The object is of exactly `type`, which may be a value type that was boxed. */
  exact = false;
  nonNull = false;
  /** An integer is known to fit this. */
  range: Storage | "bit" | undefined = undefined;
  /** It was declared as an unmanaged pointer. */
  isPointer = false;
  /** What a constant function pointer, System.Type or handle stands for. */
  denotes: Method | Type | Field | undefined = undefined;
  /** It has stayed on the stack across a branch. */
  carried = false;

  constructor(
    readonly kind: Kind,
    /** -1 unless it is in a register. */
    readonly word: number,
  ) {}

  static constant(kind: Kind, constant: number | bigint): Value {
    const value = new Value(kind, -1);
    value.constant = constant;
    return value;
  }

  static int(constant: number): Value {
    return Value.constant("i", constant | 0);
  }

  /** An id or an address, which differs from run to run. */
  static typed(meaning: ValueMeaning, constant: number): Value {
    const value = Value.int(constant);
    value.meaning = meaning;
    return value;
  }

  /** The id of a type or member. */
  static idOf(member: Type | Method | Field): Value {
    return Value.typed(member instanceof Type ? "type" : member instanceof Method ? "method" : "field", member.id);
  }

  /** An address in raw memory. */
  static address(address: number): Value {
    const value = Value.typed("address", address);
    value.nonNull = true;
    return value;
  }

  /** An object that never moves. */
  static object(address: number, type: Type): Value {
    return Value.typed("object", address).exactly(type);
  }

  static addressOf(variable: Variable, offset = 0): Value {
    const value = new Value("i", -1);
    value.variable = variable;
    value.offset = offset;
    value.nonNull = true;
    return value;
  }

  /** Its value, if it is a plain constant 32-bit integer. */
  get int(): number | undefined {
    return this.kind === "i" && !this.meaning ? (this.constant as number | undefined) : undefined;
  }

  /** Its value, if it is a constant address in raw memory. */
  get address(): number | undefined {
    return this.meaning === "address" ? (this.constant as number) : undefined;
  }

  /** Records what follows from having been declared as `type`. */
  declared(type: Type): this {
    const { storage } = type;
    if (storage === "ref" || storage === "struct") this.type = type;
    else this.range = storage;
    this.isPointer = type.kind === "ptr";
    return this;
  }

  exactly(type: Type): this {
    this.type = type;
    this.exact = this.nonNull = true;
    return this;
  }

  /** The same value, held in another register. */
  movedTo(word: number): Value {
    const value = new Value(this.kind, word);
    value.type = this.type;
    value.exact = this.exact;
    value.nonNull = this.nonNull;
    value.range = this.range;
    value.isPointer = this.isPointer;
    return value;
  }
}
