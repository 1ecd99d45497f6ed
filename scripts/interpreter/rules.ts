// The rules that interp/ir/ops/define.ts asks of the table.
import { Fault } from "../../interp/execute/faults.ts";
import { custom, type Meaning, type Operand } from "../../interp/ir/ops/define.ts";
import type { OpInfo } from "../../interp/ir/ops/index.ts";
import { type Word, wordsOf } from "../../interp/ir/ops/words.ts";
import { mnemonics, valueType } from "../../interp/tiers/wasm/encoding.ts";
import { quickPath, runsOn } from "./cases.ts";
import { type Access, type Path, pathsOf } from "./paths.ts";
import { hasAt, operandOf, print, TableError, tokenise, type Tokens } from "./tokens.ts";

/** What the compiler has for the table to name. */
export interface CompilerNames {
  readonly customOps: readonly string[];
  readonly helpers: readonly string[];
}

const meanings: Record<Meaning, true> = {
  number: true,
  position: true,
  method: true,
  type: true,
  field: true,
  vtable: true,
  address: true,
  object: true,
  selector: true,
  threadOffset: true,
  shape: true,
  error: true,
  probe: true,
  entry: true,
  counter: true,
};

/** By kind. The empty part is the operand itself. */
const parts: Record<Operand["kind"], readonly string[]> = {
  i: ["", "at"],
  f: ["", "at"],
  l: ["", "at", "lo", "hi"],
  d: ["", "at", "lo", "hi"],
  r: ["at"],
  "#": ["", "position"],
  "@": ["", "position"],
};

const instructions = mnemonics();
const scratches = [..."0123456789LFD"];
const ifArguments = ["", "likely", "rare", ...Object.keys(valueType)];

const isRegister = ({ kind }: Operand): boolean => kind !== "#" && kind !== "@";
const isWide = ({ kind }: Operand): boolean => kind === "l" || kind === "d";
const isFault = (name: string): boolean => typeof Fault[name as keyof typeof Fault] === "number";

function demand(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new TableError(problem);
}

function operandNamed(op: OpInfo, name: string): Operand {
  const operand = op.operands.find((operand) => operand.name === name);
  demand(operand, `${name} is not an operand`);
  return operand;
}

/** Throws a `TableError` that names the operation and the first rule that it breaks. */
export function checkOp(op: OpInfo, compiler: CompilerNames): void {
  try {
    const tokens = tokenise(op.js);
    const words = op.wasm === undefined || op.wasm === custom ? undefined : wordsOf(op.wasm);
    checkDeclarations(op);
    checkNames(op, tokens);
    demand(op.wasm !== custom || compiler.customOps.includes(op.name), "it is marked custom, but has no custom code");
    demand(op.wasm === custom || !compiler.customOps.includes(op.name), "it has custom code, but is not marked custom");
    if (words) {
      for (const word of words) checkWord(op, word, compiler);
      checkWordOrder(op, words);
    }
    checkUse(op, tokens, words);
    const paths = pathsOf(op, tokens);
    for (const path of paths) checkReadsComeFirst(op, path);
    checkControl(op, tokens, paths);
    if (!op.cold) checkQuickPath(op, tokens, paths);
  } catch (error) {
    throw error instanceof TableError ? new TableError(`${op.name}: ${error.message}`) : error;
  }
}

function checkDeclarations(op: OpInfo): void {
  for (const operand of op.operands) {
    const { name, kind, meaning, isOutput } = operand;
    demand(kind in parts, `${name} has the unknown kind ${kind}`);
    const fits = kind === "#" ? meaning in meanings : meaning === (kind === "@" ? "position" : "number");
    demand(fits, `${name} cannot have the meaning ${meaning}`);
    demand(operandNamed(op, name) === operand, `two operands are called ${name}`);
    demand(!isOutput || isRegister(operand), `${name} is an output, but not a register`);
    if (kind === "r") operandNamed(op, "size");
  }
  for (const name of op.readByPosition) operandNamed(op, name);
}

function checkNames(op: OpInfo, tokens: Tokens): void {
  tokens.forEach((token, at) => {
    if (token === "FAULT") demand(isFault(tokens[at + 2]), `${tokens[at + 2]} is not a Fault`);
    const { name, part = "" } = operandOf(token) ?? {};
    if (name === undefined) return;
    const { kind } = operandNamed(op, name);
    demand(parts[kind].includes(part), `${token} does not fit an operand of kind ${kind}`);
  });
}

/** Also checks that the operand fits the word. */
function operandsOfWord(op: OpInfo, word: Word): Operand[] {
  if (word.operand === undefined) return [];
  const operand = operandNamed(op, word.operand);
  const named = word.kind === "long" ? [operand, op.operands[op.operands.indexOf(operand) + 1]] : [operand];
  const fits = (each: Operand | undefined): boolean => {
    if (!each || each.kind === "r" || each.kind === "@" || each.isOutput !== (word.kind === "set")) return false;
    if (word.kind === "checkNull") return each.kind === "i";
    return word.kind === "get" || word.kind === "set" || each.kind === "#";
  };
  demand(named.every(fits), `${operand.name} does not fit its word of WebAssembly (${word.kind})`);
  return named;
}

function checkWord(op: OpInfo, { kind, name }: Word, compiler: CompilerNames): void {
  const known = (holds: boolean, text: string): void => demand(holds, `its WebAssembly has the unknown word ${text}`);
  if (kind === "plain" || kind === "access") known(instructions.has(name), name);
  if (kind === "getScratch" || kind === "setScratch" || kind === "teeScratch")
    known(scratches.includes(name), `%${name}`);
  if (kind === "if") known(ifArguments.includes(name), `if:${name}`);
  if (kind === "call") known(compiler.helpers.includes(name), `call:${name}`);
  if (kind === "fault") demand(isFault(name), `${name} is not a Fault`);
  if (kind === "branch")
    demand(
      op.operands.some((operand) => operand.kind === "@"),
      "its WebAssembly branches, but it has no target",
    );
}

function checkWordOrder(op: OpInfo, words: readonly Word[]): void {
  const unbalanced = "the if, else and end of its WebAssembly do not balance";
  const open: Word["kind"][] = [];
  let written: Operand | undefined;
  for (const word of words) {
    if (word.kind === "else") demand(open.pop() === "if", unbalanced);
    if (word.kind === "end") demand(open.pop(), unbalanced);
    if (word.kind === "if" || word.kind === "else") open.push(word.kind);
    for (const operand of operandsOfWord(op, word).filter(isRegister)) {
      if (operand.isOutput) written = operand;
      else demand(!written, `its WebAssembly reads the input ${operand.name} after it writes ${written?.name}`);
    }
  }
  demand(open.length === 0, unbalanced);
  demand(!op.ends || words.at(-1)?.name === "unreachable", "it is declared to end, but its WebAssembly runs on");
}

function checkUse(op: OpInfo, tokens: Tokens, words: readonly Word[] | undefined): void {
  for (const operand of op.operands) {
    const { name } = operand;
    const inJs = tokens.some((token) => operandOf(token)?.name === name);
    const inWasm = words?.some((word) => operandsOfWord(op, word).includes(operand));
    if (op.readByPosition.includes(name)) continue;
    demand(inJs || inWasm, `${name} is neither used nor declared as read by position`);
    if (isRegister(operand) && words)
      demand(inJs && inWasm, `its ${inJs ? "WebAssembly" : "TypeScript"} does not use the register ${name}`);
  }
}

function checkReadsComeFirst(op: OpInfo, { steps }: Path): void {
  const isHarmless = (write: Access, read: Access): boolean => {
    if (write.register.kind === "r" && read.register.kind === "r") return op.copiesForward;
    const areHalves = [write, read].every(({ register, half }) => isWide(register) && half !== undefined);
    return areHalves && write.half !== read.half;
  };
  const writes: Access[] = [];
  for (const step of steps) {
    if (step.kind === "write") {
      demand(step.register.isOutput, `it writes the input ${step.register.name}`);
      writes.push(step);
    } else if (step.kind === "read" && !step.register.isOutput) {
      const write = writes.find((write) => !isHarmless(write, step));
      demand(!write, `it reads the input ${step.register.name} after it writes ${write?.register.name}`);
    }
  }
}

function checkControl(op: OpInfo, tokens: Tokens, paths: readonly Path[]): void {
  const reachesEnd = paths.some((path) => path.reachesEnd);
  demand(runsOn(op) || !reachesEnd, `it ${op.ends ? "is declared to end" : "has a list"}, but its TypeScript runs on`);
  const assigns = (name: string): boolean =>
    paths.some(({ steps }) => steps.some((step) => step.kind === "effect" && step.target === name));
  if (op.switchesFrames) demand(assigns("fp"), "it is declared to switch frames, but does not change fp");
  else {
    const moves = assigns("fp") || assigns("pc") || tokens.includes("continue");
    demand(!moves, "it changes fp or pc, but is not declared to switch frames");
  }
}

function checkQuickPath(op: OpInfo, tokens: Tokens, paths: readonly Path[]): void {
  const quick = quickPath(tokens);
  const isSlow = (token: string, at: number): boolean =>
    token === "HERE" || token === "RELOAD" || hasAt(quick, at, "m", ".") || hasAt(quick, at, "h", ".");
  demand(!quick.some(isSlow), "it must be cold, or keep its helpers in { HERE; … }");
  const declared = op.repeats.map((target) => print(tokenise(target)));
  const repeated = new Set<string>();
  for (const { steps } of paths) {
    const restart = steps.findIndex(({ kind }) => kind === "restart");
    for (const step of steps.slice(0, Math.max(restart, 0))) {
      if (step.kind === "write") repeated.add(`$${step.register.name}`);
      if (step.kind === "effect") repeated.add(step.target);
    }
  }
  for (const target of repeated)
    demand(declared.includes(target), `the effect of ${target} would be repeated after a FAULT or { HERE; … }`);
  for (const target of declared) demand(repeated.has(target), `it is declared to repeat ${target}, but does not`);
}
