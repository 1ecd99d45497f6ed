// The two forms of an operation in the interpreter: its case of the main loop, and its function.
import type { OpInfo } from "../../interp/ir/ops/index.ts";
import { Global } from "../../interp/memory/layout.ts";
import { assignments, closing, hasAt, operandOf, print, tokenise, type Tokens } from "./tokens.ts";

/** The main loop reads this many operands before it switches. */
export const earlyOperands = [1, 2, 3];

export const runsOn = (op: OpInfo): boolean => !op.ends && !op.list;

/** The text that replaces the tokens from the one at hand to `last`. */
type Replacement = { text: string; last: number } | undefined;

function rewrite(tokens: Tokens, replace: (at: number) => Replacement): string[] {
  const result: string[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const replacement = replace(at);
    result.push(...(replacement ? tokenise(replacement.text) : [tokens[at]]));
    at = replacement?.last ?? at;
  }
  return result;
}

function operandText(op: OpInfo, name: string, part: string | undefined): string {
  const index = op.operands.findIndex((operand) => operand.name === name);
  const { kind } = op.operands[index];
  const field = `code[pc + ${index + 1}]`;
  const word = `fp + ${field}`;
  if (part === "position") return `pc + ${index + 1}`;
  if (kind === "#" || kind === "@") return field;
  if (part === "at" || kind === "r") return `(${word})`;
  if (part !== undefined) return `i32[${word}${part === "hi" ? " + 1" : ""}]`;
  return { i: `i32[${word}]`, f: `f32[${word}]`, l: `i64[(${word}) >> 1]`, d: `f64[(${word}) >> 1]` }[kind];
}

function expandOperands(op: OpInfo): Tokens {
  const tokens = tokenise(op.js);
  return rewrite(tokens, (at) => {
    const operand = operandOf(tokens[at]);
    return operand && { text: operandText(op, operand.name, operand.part), last: at };
  });
}

function useEarlyOperands(tokens: Tokens): Tokens {
  return rewrite(tokens, (at) => {
    const n = earlyOperands.find((n) => hasAt(tokens, at, "code", "[", "pc", "+", `${n}`, "]"));
    if (n === undefined) return undefined;
    const last = closing(tokens, at + 1);
    return assignments.has(tokens[last + 1]) ? undefined : { text: `operand${n}`, last };
  });
}

const argumentOf = (tokens: Tokens, macro: number): string =>
  print(tokens.slice(macro + 2, closing(tokens, macro + 1)));
const withSemicolon = (tokens: Tokens, last: number): number => (tokens[last + 1] === ";" ? last + 1 : last);

/** In the main loop, a fault or a helper sends the instruction to its own function, which starts it again. */
export function quickPath(tokens: Tokens): Tokens {
  return rewrite(tokens, (at) => {
    if (hasAt(tokens, at, "{", "HERE", ";")) return { text: "break;", last: closing(tokens, at) };
    if (tokens[at] === "FAULT") return { text: "break;", last: withSemicolon(tokens, closing(tokens, at + 1)) };
    if (tokens[at] !== "GOTO") return undefined;
    return { text: `{ pc = ${argumentOf(tokens, at)}; continue; }`, last: closing(tokens, at + 1) };
  });
}

export function caseBody(op: OpInfo): string {
  const text = print(quickPath(useEarlyOperands(expandOperands(op))));
  return runsOn(op) ? `${text}; pc += ${op.operands.length + 1}; continue;` : `${text};`;
}

const here = `i32[${Global.Frame}] = fp; i32[${Global.Pc}] = pc`;
/** A function can return only a position, so a new frame goes through the machine's registers. */
const continueInFrame = `${here}; return Next.Reload`;

export function functionBody(op: OpInfo): string {
  const tokens = expandOperands(op);
  const whole = rewrite(tokens, (at) => {
    switch (tokens[at]) {
      case "return":
        return { text: "return Next.Leave;", last: withSemicolon(tokens, at) };
      case "continue":
        return { text: continueInFrame, last: at };
      case "HERE":
        return { text: here, last: at };
      case "RELOAD": {
        const text = `return i32[${Global.Unwinding}] === 0 ? Next.Reload : Next.Leave;`;
        return { text, last: withSemicolon(tokens, at) };
      }
      case "FAULT": {
        const text = `{ m.fault(fp, pc, Fault.${argumentOf(tokens, at)}); return Next.Leave; }`;
        return { text, last: withSemicolon(tokens, closing(tokens, at + 1)) };
      }
      case "GOTO": {
        const target = argumentOf(tokens, at);
        const text = op.switchesFrames ? `pc = ${target}; ${continueInFrame}` : `return ${target}`;
        return { text, last: closing(tokens, at + 1) };
      }
      default:
        return undefined;
    }
  });
  return runsOn(op) ? `${print(whole)}; return pc + ${op.operands.length + 1};` : `${print(whole)};`;
}
