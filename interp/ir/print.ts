import type { Body } from "./body.ts";
import type { CodeSpace } from "./code-space.ts";
import { decodeInstr } from "./decode.ts";

/** A listing, for those who work on the virtual machine. */
export function printBody(space: CodeSpace, body: Body): string {
  const exposed = [...body.frame.exposed].map(({ word, kinds }) => `r${word}+${kinds.length}`);
  const lines = [`${body.method} (${body.kind}, ${body.frame.size} words, exposed: ${exposed.join(" ") || "none"})`];
  for (let pc = body.start; pc < body.end;) {
    const { op, operands, targets, call, next } = decodeInstr(space, body, pc);
    const parts = op.operands.map(({ name, kind }, i) => {
      return kind === "#" ? `${name}=${operands[i]}` : `${kind === "@" ? "@" : "r"}${operands[i]}`;
    });
    if (op.list === "targets") parts.push(`[${targets.join(" ")}]`);
    if (call) parts.push(`(${call.sources.map((word) => `r${word}`).join(" ")}) -> r${call.result}`);
    if (op.name === "call") parts.push(`${body.method.owner.system.methods[operands[0]]}`);
    lines.push(`${String(pc).padStart(8)}  ${op.name} ${parts.join(" ")}`);
    pc = next;
  }
  return lines.join("\n");
}
