// What the tokens in emitted code stand for. Members are kept open, and closed over the context of each use.
import { makeToken } from "../../../../metadata/index.ts";
import { invalidProgram } from "../../../errors.ts";
import type { GenericContext, Signature, TokenScope } from "../../../types/definitions.ts";
import { Field } from "../../../types/field.ts";
import { Method } from "../../../types/method.ts";
import type { TypeSystem } from "../../../types/type-system.ts";
import { Type } from "../../../types/type.ts";
import type { Member } from "./members.ts";
import type { CallSite } from "./signature-helper.ts";

export interface MemberEntry {
  readonly member: Member;
  /** Whether a generic type means its definition, rather than its instance with the context's arguments. */
  readonly isDefinition?: boolean;
  /** The extra arguments of a vararg call. */
  readonly varargs?: readonly Type[];
}

export type Entry = MemberEntry | CallSite | string;

const misused = (token: number, kind: string): unknown =>
  invalidProgram(`Token ${token.toString(16).padStart(8, "0")} is not ${kind}.`);

export class TokenTable implements TokenScope {
  private readonly entries = new Map<number, Entry>();
  private readonly rowCounts = new Map<number, number>();

  constructor(readonly system: TypeSystem) {}

  set(token: number, entry: Entry): number {
    this.entries.set(token, entry);
    return token;
  }

  /** The class library numbers types and methods itself, and takes its tokens for other tables from the last row down. */
  nextToken(table: number): number {
    const row = (this.rowCounts.get(table) ?? 0) + 1;
    this.rowCounts.set(table, row);
    return makeToken(table, row);
  }

  add(table: number, entry: Entry): number {
    return this.set(this.nextToken(table), entry);
  }

  entryFor(token: number): Entry | undefined {
    return this.entries.get(token);
  }

  private memberEntry(token: number): MemberEntry {
    const entry = this.entries.get(token);
    if (typeof entry === "object" && "member" in entry) return entry;
    throw misused(token, "a type or member");
  }

  resolveMember(token: number, context: GenericContext): Member {
    const { system } = this;
    const { member, isDefinition } = this.memberEntry(token);
    if (isDefinition || context.typeArgs.length + context.methodArgs.length === 0) return member;
    if (member instanceof Type) return system.substitute(member, context);
    const owner = system.substitute(member.owner, context);
    if (member instanceof Field) return owner.fieldFor(member.def);
    const method = sameMethodOn(owner, member);
    return member.methodArgs.length > 0 ? method.instantiate(system.substituteAll(member.methodArgs, context)) : method;
  }

  resolveType(token: number, context: GenericContext): Type {
    const member = this.resolveMember(token, context);
    if (member instanceof Type) return member;
    throw misused(token, "a type");
  }

  resolveMethod(token: number, context: GenericContext): Method {
    const member = this.resolveMember(token, context);
    if (member instanceof Method) return member;
    throw misused(token, "a method");
  }

  resolveField(token: number, context: GenericContext): Field {
    const member = this.resolveMember(token, context);
    if (member instanceof Field) return member;
    throw misused(token, "a field");
  }

  resolveSignature(token: number, context: GenericContext): Signature {
    const entry = this.entries.get(token);
    if (typeof entry === "object" && "params" in entry) return this.system.substituteSignature(entry, context);
    throw misused(token, "a signature");
  }

  resolveString(token: number): string {
    const entry = this.entries.get(token);
    if (typeof entry === "string") return entry;
    throw misused(token, "a string");
  }

  resolveVarargs(token: number, context: GenericContext): readonly Type[] {
    return this.system.substituteAll(this.memberEntry(token).varargs ?? [], context);
  }
}

function sameMethodOn(owner: Type, method: Method): Method {
  if (owner === method.owner) return method.uninstantiated;
  // Each array type has definitions of its own.
  return owner.rank > 0 ? owner.methods[method.owner.methods.indexOf(method)] : owner.methodFor(method.def);
}
