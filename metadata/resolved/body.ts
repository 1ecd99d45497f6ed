import { hex } from "../bad-image-error.ts";
import { readerFor } from "../byte-reader.ts";
import { type Instruction, readInstructions } from "../il/instructions.ts";
import { type ExceptionClause, readMethodBody } from "../il/method-body.ts";
import type { OperandKind } from "../il/opcodes.ts";
import { tokenRow, tokenTable, userStringTag } from "../tokens.ts";
import type { AnyEntity, TypeDefOrRef } from "./entities.ts";
import type { FieldDef } from "./field.ts";
import type { MemberRef, MethodSpec, StandAloneSig } from "./member-ref.ts";
import type { MethodDef } from "./method.ts";
import type { Module } from "./module.ts";
import type { Type } from "./types.ts";

/** What an instruction's token can name. */
export type OperandEntity = TypeDefOrRef | FieldDef | MethodDef | MemberRef | MethodSpec | StandAloneSig;

export interface ResolvedInstruction extends Omit<Instruction, "operand"> {
  /** A token has become its entity or, for `ldstr`, its text. Undefined where the opcode takes no operand. */
  readonly operand: Instruction["operand"] | OperandEntity | string | undefined;
}

export interface ResolvedClause extends ExceptionClause {
  readonly catchType: TypeDefOrRef | undefined;
}

export interface Body {
  readonly code: Uint8Array;
  readonly maxStack: number;
  readonly initLocals: boolean;
  readonly locals: readonly Type[];
  readonly instructions: ResolvedInstruction[];
  readonly clauses: ResolvedClause[];
}

export function resolveBody({ module, rva }: MethodDef): Body {
  const { image } = module;
  const { code, maxStack, initLocals, localsToken, clauses } = readMethodBody(image, rva);
  const reader = readerFor(code, image);
  const fail = (expected: string, token: number, offset: number): never =>
    reader.fail(`${expected}, not ${hex(token, 8)}`, offset);
  const instructions = readInstructions(
    reader,
    undefined,
    (token, { name, operand }, offset) =>
      resolveToken(module, token, operand) ?? fail(`an operand for ${name}`, token, offset),
  );

  const localsRow = module.entity(localsToken);
  const locals = localsToken === 0 ? [] : localsRow?.kind === "StandAloneSig" ? localsRow.locals : undefined;
  const catchType = ({ kind, classToken, handlerOffset }: ExceptionClause): TypeDefOrRef | undefined => {
    if (kind !== "catch") return undefined;
    const type = resolveToken(module, classToken, "type") as TypeDefOrRef | undefined;
    return type ?? fail("a type to catch", classToken, handlerOffset);
  };
  return {
    code,
    maxStack,
    initLocals,
    locals: locals ?? fail("a signature of local variables", localsToken, -4),
    instructions,
    clauses: clauses.map((clause) => ({ ...clause, catchType: catchType(clause) })),
  };
}

function resolveToken(module: Module, token: number, kind: OperandKind): OperandEntity | string | undefined {
  if (kind === "string") {
    return tokenTable(token) === userStringTag ? module.image.userString(tokenRow(token)) : undefined;
  }
  const entity = module.entity(token);
  const actual = entity && operandKindOf(entity);
  const fits = actual === kind || (kind === "token" && actual !== undefined && actual !== "signature");
  return fits ? (entity as OperandEntity) : undefined;
}

function operandKindOf(entity: AnyEntity): OperandKind | undefined {
  switch (entity.kind) {
    case "MethodDef":
    case "MethodSpec":
      return "method";
    case "Field":
      return "field";
    case "MemberRef":
      return entity.isField ? "field" : "method";
    case "TypeDef":
    case "TypeRef":
    case "TypeSpec":
      return "type";
    case "StandAloneSig":
      return entity.signature && "signature";
    default:
      return undefined;
  }
}
