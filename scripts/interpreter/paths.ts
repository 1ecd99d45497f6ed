// Every way through an operation's TypeScript, as what it reads and changes in order. The rules are tests on these.
// A loop is taken no times and twice, and every part of an expression counts as evaluated.
import type { Operand } from "../../interp/ir/ops/define.ts";
import type { OpInfo } from "../../interp/ir/ops/index.ts";
import { assignments, closing, findOutside, hasAt, isName, operandOf, print, type Tokens } from "./tokens.ts";

export interface Access {
  readonly kind: "read" | "write";
  readonly register: Operand;
  /** Undefined for all of the register, or a word that is not known. */
  readonly half: "lo" | "hi" | undefined;
}

export type Step =
  | Access
  /** A change to anything but an operand's register or a local variable. */
  | { readonly kind: "effect"; readonly target: string }
  /** Where the main loop hands the instruction to its function. */
  | { readonly kind: "restart" };

export interface Path {
  readonly steps: readonly Step[];
  readonly reachesEnd: boolean;
}

const leavers = new Set(["return", "continue", "GOTO", "RELOAD", "FAULT"]);
const pureOwners = new Set(["Math", "BigInt", "Number", "binaryMath"]);
const pureFunctions = new Set(["GOTO", "FAULT", "roundToEven", "memory.holds"]);
const isPure = (callee: Tokens): boolean =>
  pureOwners.has(callee[0]) ||
  pureFunctions.has(print(callee)) ||
  (callee[0] === "view" && callee[2].startsWith("get"));

const only = (steps: readonly Step[], reachesEnd = true): Path[] => [{ steps, reachesEnd }];

function sequence(...parts: (readonly Path[])[]): Path[] {
  let paths = only([]);
  for (const part of parts) {
    paths = paths.flatMap((path) =>
      path.reachesEnd ? part.map((next) => ({ ...next, steps: [...path.steps, ...next.steps] })) : [path],
    );
  }
  return paths;
}

export const pathsOf = (op: OpInfo, tokens: Tokens): Path[] => new PathFinder(op).block(tokens);

class PathFinder {
  /** The local variables that hold a register's `.at`. */
  private readonly aliases = new Map<string, Operand>();

  constructor(private readonly op: OpInfo) {}

  block(tokens: Tokens): Path[] {
    const parts: Path[][] = [];
    for (let at = 0; at < tokens.length;) {
      const { paths, next } = this.statement(tokens, at);
      parts.push(paths);
      at = next;
    }
    return sequence(...parts);
  }

  private statement(tokens: Tokens, at: number): { paths: Path[]; next: number } {
    const first = tokens[at];
    if (first === "{") {
      const end = closing(tokens, at);
      const start = only(hasAt(tokens, at + 1, "HERE", ";") ? [{ kind: "restart" }] : []);
      return { paths: sequence(start, this.block(tokens.slice(at + 1, end))), next: end + 1 };
    }
    if (first === "if" || first === "for") {
      const end = closing(tokens, at + 1);
      const head = only(this.steps(tokens.slice(at + 2, end)));
      const body = this.statement(tokens, end + 1);
      if (first === "for")
        return { paths: [...head, ...sequence(head, body.paths, head, body.paths, head)], next: body.next };
      const other =
        tokens[body.next] === "else" ? this.statement(tokens, body.next + 1) : { paths: only([]), next: body.next };
      return { paths: sequence(head, [...body.paths, ...other.paths]), next: other.next };
    }
    const end = findOutside(tokens, at, ";");
    const steps: Step[] = first === "FAULT" ? [{ kind: "restart" }] : this.steps(tokens.slice(at, end));
    return { paths: only(steps, !leavers.has(first)), next: end + 1 };
  }

  private steps(tokens: Tokens): Step[] {
    const steps: Step[] = [];
    for (let at = 0; at < tokens.length;) {
      if (!isName(tokens[at]) && !operandOf(tokens[at])) {
        at++;
        continue;
      }
      let end = at + 1;
      while (tokens[end] === ".") end += 2;
      if (tokens[end] === "(" && !leavers.has(tokens[at])) {
        const callee = tokens.slice(at, end);
        const close = closing(tokens, end);
        // A register's address is an argument of something that reads before it writes.
        const inner = this.steps(tokens.slice(end + 1, close));
        steps.push(...inner.filter(({ kind }) => kind !== "write"), ...inner.filter(({ kind }) => kind === "write"));
        if (!isPure(callee)) steps.push({ kind: "effect", target: print(callee) });
        at = close + 1;
        continue;
      }
      if (tokens[end] === "[") end = closing(tokens, end) + 1;
      const place = tokens.slice(at, end);
      const access = this.registerAt(place);
      if (place[1] === "[") steps.push(...this.steps(place.slice(access ? 3 : 2, -1)));
      const counts = [tokens[at - 1], tokens[end]].some((sign) => sign === "++" || sign === "--");
      if (!counts && !assignments.has(tokens[end])) {
        const isHandedOver = access?.register.isOutput && operandOf(place[0])?.part === "at";
        if (access) steps.push({ kind: isHandedOver ? "write" : "read", ...access });
        at = end;
        continue;
      }
      at = counts ? end : findOutside(tokens, end + 1, ",", ";", ")", "]");
      if (access && tokens[end] !== "=") steps.push({ kind: "read", ...access });
      steps.push(...this.assignment(place, tokens.slice(end + 1, at)));
    }
    return steps;
  }

  private assignment(place: Tokens, value: Tokens): Step[] {
    const isLocal = place.length === 1 && isName(place[0]) && place[0] !== "fp" && place[0] !== "pc";
    const aliased = isLocal && value.length === 1 ? this.indexedBy(value[0]) : undefined;
    if (aliased) {
      this.aliases.set(place[0], aliased);
      return [];
    }
    const steps = this.steps(value);
    const access = this.registerAt(place);
    if (access) steps.push({ kind: "write", ...access });
    else if (!isLocal) steps.push({ kind: "effect", target: print(place) });
    return steps;
  }

  private registerNamed(name: string | undefined): Operand | undefined {
    return this.op.operands.find((operand) => operand.name === name && operand.kind !== "#" && operand.kind !== "@");
  }

  /** The register whose word index a token stands for. */
  private indexedBy(token: string): Operand | undefined {
    const operand = operandOf(token);
    return operand?.part === "at" ? this.registerNamed(operand.name) : this.aliases.get(token);
  }

  private registerAt(place: Tokens): Omit<Access, "kind"> | undefined {
    if (place[1] === "[") {
      const register = this.indexedBy(place[2]);
      const half = place[3] === "]" ? "lo" : hasAt(place, 3, "+", "1", "]") ? "hi" : undefined;
      return register && { register, half: place[0] === "i32" ? half : undefined };
    }
    const { name, part } = operandOf(place[0]) ?? {};
    const register = this.registerNamed(name);
    return register && { register, half: part === "lo" || part === "hi" ? part : undefined };
  }
}
