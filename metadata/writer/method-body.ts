// The inverse of il/method-body.ts: ECMA-335 II.25.4.
import { decodeInstructions } from "../il/instructions.ts";
import type { MethodBody } from "../il/method-body.ts";
import type { ByteWriter } from "./byte-writer.ts";

const Header = { Tiny: 2, Fat: 0x3003, MoreSections: 8, InitLocals: 0x10 } as const;
const fatExceptionSection = 0x41;
const fatClauseSize = 24;
const clauseFlags = { catch: 0, filter: 1, finally: 2, fault: 4 } as const;

function fitsTinyHeader({ code, maxStack, initLocals, localsToken, clauses }: MethodBody): boolean {
  if (code.length >= 64 || maxStack > 8 || localsToken !== 0 || clauses.length > 0) return false;
  // A tiny header cannot ask for zeros, and `localloc` gives them only when asked.
  return !initLocals || decodeInstructions(code).every(({ opcode }) => opcode.name !== "localloc");
}

/** `out` must be aligned to four bytes. */
export function writeMethodBody(out: ByteWriter, body: MethodBody): void {
  const { code, clauses } = body;
  if (fitsTinyHeader(body)) return void out.u8((code.length << 2) | Header.Tiny).raw(code);
  out.u16(Header.Fat | (body.initLocals ? Header.InitLocals : 0) | (clauses.length > 0 ? Header.MoreSections : 0));
  out.u16(Math.min(body.maxStack, 0xffff)).u32(code.length).u32(body.localsToken).raw(code);
  if (clauses.length === 0) return;
  out.align(4).u8(fatExceptionSection);
  out.integer(3, 4 + fatClauseSize * clauses.length);
  for (const clause of clauses) {
    out.u32(clauseFlags[clause.kind]).u32(clause.tryOffset).u32(clause.tryLength);
    out.u32(clause.handlerOffset).u32(clause.handlerLength);
    out.u32(clause.kind === "filter" ? clause.filterOffset : clause.classToken);
  }
}
