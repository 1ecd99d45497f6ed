import { describe, expect, test } from "vitest";
import { Assembler, CodeLabel } from "../../interp/types/assembler.ts";
import { Method } from "../../interp/types/method.ts";
import { signatureOf, SyntheticDefinition } from "../../interp/types/synthetic.ts";
import { baselineOf, openFixture } from "./fixture.js";

const { rt, type } = openFixture();
const { types } = rt;
const namesOf = ({ instructions }) => instructions.map(({ opcode }) => opcode.name);
const methodWith = (il) =>
  new Method(types.object, new SyntheticDefinition("made", signatureOf(false, types.int32, []), () => il.finish()));

describe("a label", () => {
  test("may be bound after its branch", () => {
    const label = new CodeLabel();
    const { instructions } = new Assembler().branch("br", label).add("nop").bind(label).add("ret").finish();
    expect(instructions[0].operand).toBe(2);
  });

  test("may be bound before its branch", () => {
    const label = new CodeLabel();
    const { instructions } = new Assembler().add("nop").bind(label).add("nop").branch("br", label).finish();
    expect(instructions[2].operand).toBe(1);
  });

  test("leads running code to its instruction", () => {
    const label = new CodeLabel();
    const il = new Assembler().branch("br", label).add("ldc.i4", 1).add("ret");
    expect(rt.invoke(methodWith(il.bind(label).add("ldc.i4", 2).add("ret")))).toBe(2);
  });

  test("that is never bound makes invalid IL", () => {
    const il = new Assembler().branch("br", new CodeLabel()).add("ldc.i4", 1).add("ret");
    const refusal = { className: "System.InvalidProgramException", args: [expect.stringContaining("no instruction")] };
    expect(() => baselineOf(rt, methodWith(il))).toThrow(expect.objectContaining(refusal));
  });
});

test("a member's token resolves to the member", () => {
  const { scope, instructions } = new Assembler().add("box", types.int32).finish();
  expect(scope.resolveType(instructions[0].operand)).toBe(types.int32);
});

test("code that includes none has no provenance", () => {
  expect(new Assembler().add("ret").finish().provenance).toBeUndefined();
});

describe("included code", () => {
  const method = type("Listed").method("Finally");
  const original = method.def.code();
  const il = new Assembler().add("break");
  const [start, end] = [new CodeLabel(), new CodeLabel()];
  il.bind(start).include(original, () => il.branch("leave", end));
  il.bind(end).add("endfinally");
  const code = il.addClause({ kind: "fault", guarded: [start, end], handler: [end, end] }).finish();
  const names = namesOf(code);
  const originalOffset = (offset) => code.provenance[offset].ilOffset;

  test("has its ret replaced", () => {
    expect(names).toEqual(["break", ...namesOf(original).slice(0, -1), "nop", "leave", "endfinally"]);
  });

  test("keeps the offset of each instruction as its provenance", () => {
    const offsets = code.provenance.filter(({ isAdded }) => !isAdded).map(({ ilOffset }) => ilOffset);
    expect(offsets).toEqual(original.instructions.map(({ offset }) => offset));
  });

  test("counts what replaces a ret as added at that ret", () => {
    const ilOffset = original.instructions.at(-1).offset;
    expect(code.provenance[names.lastIndexOf("leave")]).toEqual({ ilOffset, isAdded: true });
  });

  test("keeps its branches' targets", () => {
    const leave = ({ opcode }) => opcode.name.startsWith("leave");
    expect(originalOffset(code.instructions.find(leave).operand)).toBe(original.instructions.find(leave).operand);
  });

  test("keeps its clauses' ranges", () => {
    const edges = ({ tryOffset, tryLength, handlerOffset, handlerLength }) => [
      tryOffset,
      tryOffset + tryLength,
      handlerOffset,
      handlerOffset + handlerLength,
    ];
    expect(edges(code.clauses[0]).map(originalOffset)).toEqual(edges(original.clauses[0]));
  });

  test("has its clauses before those around it", () => {
    expect(code.clauses.map(({ kind }) => kind)).toEqual(["finally", "fault"]);
  });

  test("keeps its tokens", () => {
    const { operand } = code.instructions[names.indexOf("call")];
    expect(code.scope.resolveMethod(operand, method)).toBe(type("Sinks").method("Take"));
  });
});
