import { describe, expect, test } from "vitest";
import { FlowAnalysis, Liveness } from "../../interp/ir/liveness.ts";
import { wordsIn } from "../../interp/ir/word-set.ts";
import { baselineOf, openFixture } from "./fixture.js";

const { rt, type } = openFixture();

/** The call of `Sinks[callee]` in `Lives[caller]`. */
function callIn(caller, callee) {
  const body = baselineOf(rt, type("Lives").method(caller));
  const analysis = new FlowAnalysis(rt.code, body);
  const { id } = type("Sinks").method(callee);
  const isCall = ({ call, operands }) => call && operands[0] === id;
  const block = analysis.blocks.find(({ instrs }) => instrs.some(isCall));
  const instr = block.instrs.find(isCall);
  const liveness = new Liveness(rt.code, body);
  return {
    args: body.args.map(({ word }) => word),
    result: instr.call.result,
    live: (moment) => wordsIn(analysis.liveAt(block, instr, moment)),
    rootsBefore: liveness.rootsAt(instr.pc),
    rootsDuring: liveness.rootsAt(instr.pc + 1),
  };
}

describe("a register", () => {
  test("is live up to its last use", () => {
    const { live, args } = callIn("LastUse", "Take");
    expect(live("before")).toEqual(args);
  });

  test("is dead after its last use", () => {
    expect(callIn("LastUse", "Pause").live("before")).toEqual([]);
  });

  test("is live around a loop that reads it", () => {
    const { live, args } = callIn("Loop", "Pause");
    expect(live("after")).toEqual(args);
  });

  test("is dead once the loop is left", () => {
    expect(callIn("Loop", "Pass").live("across")).toEqual([]);
  });

  test("is live in a try whose handler reads it", () => {
    const { live, args } = callIn("Handler", "Pause");
    expect(live("across")).toEqual(args);
  });

  test("is dead once the try is left", () => {
    expect(callIn("Handler", "Pass").live("across")).toEqual([]);
  });
});

describe("a call", () => {
  const { live, args, result, rootsBefore, rootsDuring } = callIn("Call", "Pass");
  const [passed, kept] = args;

  test("has its argument live before it", () => expect(live("before")).toEqual([passed, kept]));
  test("has neither argument nor result live across it", () => expect(live("across")).toEqual([kept]));
  test("has its result live after it", () => expect(live("after")).toEqual([kept, result]));
  test("has its argument as a root until it starts", () => expect(rootsBefore).toEqual([passed, kept]));
  test("in progress has as roots what is live across it", () => expect(rootsDuring).toEqual([kept]));
});

describe("roots", () => {
  test("include an exposed variable that is never read again", () => {
    const { live, args, rootsDuring } = callIn("Exposed", "Pause");
    expect(live("across")).toEqual([]);
    expect(rootsDuring).toEqual(args);
  });

  test("leave out a live double", () => {
    const { live, args, rootsDuring } = callIn("Real", "Pause");
    expect(live("across")).toEqual(args);
    expect(rootsDuring).toEqual([]);
  });
});
