// The WebAssembly of the IR table: postfix text, in which a word is an instruction's mnemonic or one of these.
//   $a  =d            push an operand; pop into one           long:a   push operands a and the next as one i64
//   7  7L  7D         constants                               fp       the frame's address
//   %0  =%0  ~%0      get, set and tee a scratch local; %L and %D are 64-bit
//   i32.load@8        a memory offset, which may be $operand  if  if:i  if:likely  if:rare  else  end
//   ?a                fault if operand a is a null pointer    !Kind    pop a condition, and fault if it holds
//   branch            pop a condition, and take the branch    exit?    pop one, and leave this instruction to the interpreter
//   call:name         call a helper                           here     record the position first, for a helper that needs it
// Both the build's checks and the compiler read it through this module.

type OperandWord = "get" | "set" | "checkNull" | "long";
type ScratchWord = "getScratch" | "setScratch" | "teeScratch";
type ControlWord = "if" | "else" | "end" | "branch" | "exit?" | "fault" | "call" | "here";
type ConstantWord = "i32" | "i64" | "f64" | "fp";

export interface Word {
  /** A mnemonic is an "access" if it loads or stores, and otherwise "plain", as is anything unknown. */
  readonly kind: OperandWord | ScratchWord | ControlWord | ConstantWord | "access" | "plain";
  /** The mnemonic, scratch local, fault or helper; a constant's digits; or what follows `if:`. */
  readonly name: string;
  readonly operand: string | undefined;
  /** Of an access that names no operand. */
  readonly offset: number;
}

const word = (kind: Word["kind"], name: string, operand?: string, offset = 0): Word => ({
  kind,
  name,
  operand,
  offset,
});

function isInteger(text: string): boolean {
  const first = text[0] === "-" ? 1 : 0;
  for (let i = first; i < text.length; i++) if (text[i] < "0" || text[i] > "9") return false;
  return text.length > first;
}

function parseWord(text: string): Word {
  const rest = text.slice(1);
  switch (text[0]) {
    case "$":
      return word("get", "", rest);
    case "=":
      return rest[0] === "%" ? word("setScratch", rest.slice(1)) : word("set", "", rest);
    case "~":
      return rest[0] === "%" ? word("teeScratch", rest.slice(1)) : word("plain", text);
    case "%":
      return word("getScratch", rest);
    case "?":
      return word("checkNull", "", rest);
    case "!":
      return word("fault", rest);
  }
  switch (text) {
    case "if":
    case "else":
    case "end":
    case "branch":
    case "exit?":
    case "here":
    case "fp":
      return word(text, "");
  }
  if (text.startsWith("if:")) return word("if", text.slice("if:".length));
  if (text.startsWith("call:")) return word("call", text.slice("call:".length));
  if (text.startsWith("long:")) return word("long", "", text.slice("long:".length));
  if (isInteger(text)) return word("i32", text);
  if (text.endsWith("L") || text.endsWith("D")) {
    const digits = text.slice(0, -1);
    if (isInteger(digits)) return word(text.endsWith("L") ? "i64" : "f64", digits);
  }
  const action = text.indexOf(".") + 1;
  if (!text.startsWith("load", action) && !text.startsWith("store", action)) return word("plain", text);
  const [mnemonic, offset = "0"] = text.split("@");
  if (offset[0] === "$") return word("access", mnemonic, offset.slice(1));
  return isInteger(offset) ? word("access", mnemonic, undefined, Number(offset)) : word("plain", text);
}

export function wordsOf(wasm: string): Word[] {
  return wasm.replaceAll("\n", " ").split(" ").filter(Boolean).map(parseWord);
}
