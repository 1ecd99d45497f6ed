import { describe, expect, test } from "vitest";
import { arithmetic, cold, custom, op, valueMeanings } from "../../interp/ir/ops/define.ts";
import { describeOps } from "../../interp/ir/ops/index.ts";
import { MadeUp } from "../../interp/ir/ops/made-up.ts";
import { wordsOf } from "../../interp/ir/ops/words.ts";
import { caseBody, functionBody } from "../../scripts/interpreter/cases.ts";
import { compilerNames } from "../../scripts/interpreter/compiler-names.ts";
import { checkOp } from "../../scripts/interpreter/rules.ts";
import { interpreterSource } from "../../scripts/interpreter/sources.ts";
import { tokenise } from "../../scripts/interpreter/tokens.ts";

const named = (name, definition) => ({ name, ...definition });
const planted = (operands, js, traits) => named("planted", op(operands, js, undefined, traits));
const unary = (wasm) => named("planted", op(">d:i a:i", "$d = $a", wasm));

const rejects = (title, operation, message) =>
  test(title, () => expect(() => checkOp(operation, compilerNames)).toThrow(`${operation.name}: ${message}`));
const accepts = (title, operation) => test(title, () => expect(() => checkOp(operation, compilerNames)).not.toThrow());

describe("tokens", () => {
  test("a sign is as long as it can be", () => {
    expect(tokenise("a>>>=b>>>0!==-1n")).toEqual(["a", ">>>=", "b", ">>>", "0", "!==", "-", "1n"]);
  });
  test("an operand keeps its part, and a member stands alone", () => {
    expect(tokenise("$a.lo + m.lo")).toEqual(["$a.lo", "+", "m", ".", "lo"]);
  });
  test("an access takes its offset from a number or an operand", () => {
    expect(wordsOf("i32.load@8\n i32.store8@$at")).toMatchObject([
      { kind: "access", name: "i32.load", offset: 8, operand: undefined },
      { kind: "access", name: "i32.store8", operand: "at" },
    ]);
  });
});

describe("the build rejects", () => {
  const lateRead = "it reads the input a after it writes d";
  const repeated = (target) => `the effect of ${target} would be repeated`;
  const unknown = (word) => `its WebAssembly has the unknown word ${word}`;
  const unbalanced = "the if, else and end of its WebAssembly do not balance";
  const copy = "const d = $d.at, a = $a.at; for (let k = 0; k < $size; k++) i32[d + k] = i32[a + k]";

  rejects("a string", planted("", "h.say('a')", cold), "its TypeScript has the unknown character '");
  rejects("an open bracket", planted(">d:i", "$d = (1"), "its TypeScript does not close a (");
  rejects("an unknown kind", planted(">d:q", "$d = 1"), "d has the unknown kind q");
  rejects("an unknown meaning", planted(">d:i a:#colour", "$d = $a"), "a cannot have the meaning colour");
  rejects("a name that is no operand", planted(">d:i", "$d = $a"), "a is not an operand");
  rejects("a half of a 32-bit register", planted(">d:i a:i", "$d = $a.hi"), "$a.hi does not fit");
  rejects("the word index of a constant", planted(">d:i a:#", "$d = $a.at"), "$a.at does not fit");
  rejects("the position of a register", planted(">d:i a:i", "$d = $a.position"), "$a.position does not fit");
  rejects("an unused operand", planted(">d:i a:#", "$d = 1"), "a is neither used nor declared");
  rejects("a register that one text forgets", unary("0 =d"), "its WebAssembly does not use the register a");
  rejects("a write to an input", planted("a:i", "$a = 1"), "it writes the input a");
  rejects("a read after a write", planted(">d:l a:i", "$d.lo = $a; $d.hi = $a >> 31"), lateRead);
  rejects("a read of the half just written", planted(">d:l a:l", "$d.lo = $a.hi; $d.hi = $a.lo"), lateRead);
  rejects(
    "a read after a write through an index",
    planted(">d:i a:i", "const d = $d.at; i32[d] = 0; i32[d] = $a"),
    lateRead,
  );
  rejects("a copy of a run that is not declared", planted(">d:r a:r size:#", copy), lateRead);
  rejects("a store before a fault", planted("a:i", "i32[9] = 1; if ($a) FAULT(Null)"), repeated("i32[9]"));
  rejects("an increment before a fault", planted("a:i", "if (i32[9]++ > $a) FAULT(Null)"), repeated("i32[9]"));
  rejects("a call before a fault", planted("a:i", "u8.fill(0); if ($a) FAULT(Null)"), repeated("u8.fill"));
  rejects("an output before a helper", planted(">d:i", "$d = 1; { HERE; h.endCatch(); }"), repeated("$d"));
  rejects(
    "a repeat that does not happen",
    planted("n:#", "$n += 1", { repeats: ["$n"] }),
    "it is declared to repeat $n",
  );
  rejects("a helper in the main loop", planted("", "h.endCatch()"), "it must be cold");
  rejects("a HERE outside a block in the main loop", planted("", "HERE; h.endCatch()"), "it must be cold");
  rejects("an unknown fault", planted("", "FAULT(Nil)"), "Nil is not a Fault");
  rejects("an end that runs on", planted("a:i", "if ($a) return", { ends: true }), "it is declared to end");
  rejects("a change of frame that is not declared", planted("", "fp = 0; GOTO(0)"), "it changes fp or pc");
  rejects("an unknown mnemonic", unary("$a i32.twist =d"), unknown("i32.twist"));
  rejects("an unknown helper", unary("$a call:twist =d"), unknown("call:twist"));
  rejects("a word that names no operand", unary("$a i32.load@$offset =d"), "offset is not an operand");
  rejects("a word that pops into an input", unary("$a =a"), "a does not fit its word");
  rejects("a word that names no fault", unary("$a !Nil 0 =d"), "Nil is not a Fault");
  rejects("a word that reads after a write", unary("0 =d $a drop"), "its WebAssembly reads the input a");
  rejects("an if without an end", unary("$a if 0 =d"), unbalanced);
  rejects("an end without an if", unary("$a =d end"), unbalanced);
  rejects("a second else", unary("$a if else else end 0 =d"), unbalanced);
  rejects("custom WebAssembly without code", unary(custom), "it is marked custom, but has no custom code");
});

describe("the build accepts", () => {
  test("the whole table", () => {
    for (const operation of describeOps()) checkOp(operation, compilerNames);
  });
  accepts("halves that cannot overlap", planted(">d:l a:l", "$d.lo = $a.lo; $d.hi = $a.hi"));
  accepts("a read on another branch than the write", planted(">d:i a:i", "if (fp) $d = 0; else $d = $a"));
  accepts("an operand that is read by position", planted(">d:i a:#", "$d = 1", { readByPosition: ["a"] }));
  accepts("a declared counter", planted("n:#counter", "if (($n -= 1) < 0) FAULT(Null)", { repeats: ["$n"] }));
  accepts("an effect before a fault when cold", planted("a:i", "i32[9] = 1; if ($a) FAULT(Null)", cold));
});

describe("the interpreter", () => {
  const constant = (name, traits) => named(name, op(">d:i a:#", "$d = $a", undefined, traits));

  test("leaves a fault to the operation's function", () => {
    const operation = planted("a:i", "if ($a) FAULT(Null)");
    expect(caseBody(operation)).toContain("if (i32[fp + operand1]) break;");
    expect(functionBody(operation)).toContain("m.fault(fp, pc, Fault.Null)");
  });
  test("writes a counter in the code, and not in its early copy", () => {
    expect(caseBody(planted("n:#counter", "$n = $n + 1"))).toContain("code[pc + 1] = operand1 + 1");
  });
  test("has no case for a cold operation", () => {
    expect(interpreterSource([constant("rare", cold)])).not.toContain("case 0");
  });
  test("has one function for operations with the same text", () => {
    expect(interpreterSource([constant("one"), constant("other")])).toContain("[\none_,\none_\n]");
  });
  test("warms a shared case up once", () => {
    const source = interpreterSource([constant("one", arithmetic), constant("other", arithmetic)]);
    expect(source).toContain(`=> [[0,${MadeUp.Output},${MadeUp.Sample}]]`);
  });
  test("has the idle case first, wherever the table has it", () => {
    const source = interpreterSource(describeOps().reverse());
    expect(source.indexOf("/*")).toBe(source.indexOf("/* enter */"));
  });
});

describe("constants", () => {
  test("an operand says what it means", () => {
    expect(op("a:# b:#method to:@", "", undefined).operands).toMatchObject([
      { kind: "#", meaning: "number" },
      { kind: "#", meaning: "method" },
      { kind: "@", meaning: "position" },
    ]);
  });
  test.each(valueMeanings)("the operations on a %s share the code of those on a number", (meaning) => {
    const ops = new Map(describeOps().map((operation) => [operation.name, operation]));
    for (const [family, plain] of Object.entries({ const: "i", if_eq: "k", if_ne: "k", is_eq: "k" })) {
      const typed = ops.get(`${family}_${meaning}`);
      expect(typed.operands.find(({ kind }) => kind === "#").meaning).toBe(meaning);
      expect(caseBody(typed)).toBe(caseBody(ops.get(`${family}_${plain}`)));
    }
  });
});
