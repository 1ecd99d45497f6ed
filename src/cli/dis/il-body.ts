import type { Body, MethodDef, OperandEntity, ResolvedClause, ResolvedInstruction } from "../../../metadata/package.ts";
import { type Block, nestBlocks } from "./il-blocks.ts";
import type { Listing } from "./listing.ts";
import { hex, identifier, printable, stringLiteral, words } from "./quoting.ts";
import { referenceText, type Scope, typeName, typeText } from "./references.ts";
import { floatOperand } from "./values.ts";

export function printBody(out: Listing, method: MethodDef, body: Body, scope: Scope): void {
  const { symbols } = out.settings;
  out.comment(`RVA 0x${hex(method.rva)}, code size ${body.code.length}`);
  out.line(`.maxstack ${body.maxStack}`);
  const names = new Map(symbols?.locals(method.token).map(({ index, name }) => [index, name]));
  printLocals(out, body, names, scope);

  const points = new Map(symbols?.sequencePoints(method.token).map((point) => [point.offset, point]));
  const blocks = nestBlocks(body);
  const open: Block[] = [];
  let opened = 0;
  for (const instruction of body.instructions) {
    for (; blocks?.[opened]?.start === instruction.offset; opened++) {
      open.push(blocks[opened]);
      out.open(...blockHeading(blocks[opened], scope));
    }
    const point = points.get(instruction.offset);
    if (point && !point.hidden) out.comment(`${point.file}:${point.line}${point.column ? `:${point.column}` : ""}`);
    out.line(instructionText(out, instruction, scope));
    for (; open.at(-1)?.end === instruction.next; open.pop()) out.close();
  }
  if (blocks) return;
  out.line(`${label(body.code.length)}:`);
  for (const clause of body.clauses) out.line(clauseText(clause, scope));
}

function printLocals(out: Listing, { locals, initLocals }: Body, names: Map<number, string>, scope: Scope): void {
  if (locals.length === 0) return initLocals ? out.line(".zeroinit") : undefined;
  out.line(`.locals ${initLocals ? "init " : ""}(`);
  locals.forEach((type, index) => {
    const name = names.has(index) ? ` // ${printable(names.get(index)!)}` : "";
    out.line(`  ${typeText(type, scope)} ${identifier(`V_${index}`)}${index === locals.length - 1 ? ")" : ","}${name}`);
  });
}

function label(offset: number): string {
  return `IL_${hex(offset >>> 0, 4)}`;
}

function handlerHeading({ kind, catchType }: ResolvedClause, scope: Scope): string {
  return catchType ? `catch ${typeName(catchType, scope)}` : kind;
}

function blockHeading({ kind, clause }: Block, scope: Scope): string[] {
  if (kind === "try") return [".try"];
  return kind === "handler" && clause.kind === "filter" ? [] : [handlerHeading(clause, scope)];
}

function clauseText(clause: ResolvedClause, scope: Scope): string {
  const range = (start: number, length: number): string => `${label(start)} to ${label(start + length)}`;
  return words(
    `.try ${range(clause.tryOffset, clause.tryLength)}`,
    handlerHeading(clause, scope),
    clause.kind === "filter" && label(clause.filterOffset),
    `handler ${range(clause.handlerOffset, clause.handlerLength)}`,
  );
}

function instructionText(out: Listing, instruction: ResolvedInstruction, scope: Scope): string {
  const { offset, opcode, operand } = instruction;
  if (operand === undefined) return `${label(offset)}:  ${opcode.name}`;
  const token = typeof operand === "object" && "token" in operand && out.token(operand);
  return words(`${label(offset)}:  ${opcode.name.padEnd(10)}`, operandText(instruction, scope), token);
}

function operandText({ opcode, operand }: ResolvedInstruction, scope: Scope): string {
  if (typeof operand === "string") return stringLiteral(operand);
  if (Array.isArray(operand)) return `(${operand.map(label).join(", ")})`;
  if (typeof operand === "object") {
    return words(opcode.operand === "token" && tokenPrefix(operand), referenceText(operand, scope));
  }
  if (opcode.operand === "branch8" || opcode.operand === "branch32") return label(operand as number);
  if (opcode.operand === "float32") return floatOperand(operand as number, 4);
  if (opcode.operand === "float64") return floatOperand(operand as number, 8);
  return String(operand);
}

function tokenPrefix(entity: OperandEntity): string | undefined {
  if (entity.kind === "MemberRef") return entity.isField ? "field" : "method";
  if (entity.kind === "MethodDef" || entity.kind === "MethodSpec") return "method";
  return entity.kind === "Field" ? "field" : undefined;
}
