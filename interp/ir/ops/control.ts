// Branches, calls, safepoints and exceptions.
//
// A frame starts with its return address and its method's id, and its arguments follow. A call instruction ends with
// the register for its result and the size of the caller's frame, so a return finds both just before its return address.
import { Global } from "../../memory/layout.ts";
import { cold, custom, op, type OpTable, setGlobal } from "./define.ts";

export const frameHeader = 2;

const pushFrame = `const count = code[pc + 4], next = pc + count + 7, callee = fp + code[next - 1];
  $hits = ($hits + 1) & 0xfffffff;
  for (let k = 0; k < count; k++) i32[callee + ${frameHeader} + k] = i32[fp + code[pc + 5 + k]];`;
const call = `const id = $method; ${pushFrame} i32[callee] = next; i32[callee + 1] = id; fp = callee; GOTO(entries[id])`;
const tailCall = `const id = $method; ${pushFrame}
  for (let k = ${frameHeader}; k < count + ${frameHeader}; k++) i32[fp + k] = i32[callee + k];
  i32[fp + 1] = id; GOTO(entries[id])`;

/** The frame at `base` was called from compiled code, which takes the result from where the arguments were. */
const leave = (source: string, copy: string): string => `${source}
  if (fp === base) { ${copy && `const to = fp + ${frameHeader}; ${copy};`} return; }
  pc = i32[fp]; fp -= code[pc - 1]; ${copy && `const to = fp + code[pc - 2]; ${copy};`} continue`;

const budget = `i32[${Global.Budget}]`;
const spendStep = `(${budget} -= 1) < 0`;

export function controlOps(): OpTable {
  const calls = { list: "arguments", readByPosition: ["shape"] } as const;
  const pushesFrame = { ...calls, switchesFrames: true };
  const returns = { ends: true, switchesFrames: true };
  const coldEnd = { ends: true, cold: true };
  const repeats = [budget, "$heat"];
  return {
    /** At position 0 of the code, where the entry of every method leads until it has one. */
    prepare: op("", "HERE; GOTO(m.prepare(fp))", undefined, coldEnd),
    /** Returns from the frames that the runtime pushes. */
    resume_coroutine: op("", "m.resumeCoroutine(fp); RELOAD", undefined, coldEnd),
    native: op("method:#method", "HERE; if (m.callNative($method, fp)) RELOAD", undefined, cold),
    compiled: op(
      "entry:#entry",
      `m.runCompiled($entry, fp); if (i32[${Global.Unwinding}] !== 0) return`,
      undefined,
      cold,
    ),

    /** `heat` counts down to the next tier. */
    enter: op(
      "heat:#counter frameSize:#",
      `if (${spendStep} || (fp << 2) + $frameSize > i32[${Global.StackLimit}]) { HERE; m.safepoint(); return; }
       if (($heat -= 1) < 0) { HERE; m.hotMethod(); RELOAD; }`,
      custom,
      { repeats, warmUp: "idle" },
    ),
    loop: op(
      "heat:#counter",
      `if (${spendStep}) { HERE; m.safepoint(); return; } if (($heat -= 1) < 0) { HERE; m.hotLoop(); RELOAD; }`,
      custom,
      { repeats },
    ),
    jump: op("to:@", "GOTO($to)", custom, { ends: true }),
    switch: op(
      "a:i",
      "const a = $a, count = code[pc + 2]; GOTO(a >>> 0 < count ? code[pc + 3 + a] : pc + 3 + count)",
      custom,
      { list: "targets" },
    ),
    call: op("method:#method shape:#shape hits:#counter", call, custom, pushesFrame),
    call_indirect: op("method:i shape:#shape hits:#counter", call, custom, pushesFrame),
    tail_call: op("method:i shape:#shape hits:#counter", tailCall, custom, { ...calls, ends: true }),
    return_void: op("", leave("", ""), custom, returns),
    return_i: op("a:i", leave("const a = $a.at;", "i32[to] = i32[a]"), custom, returns),
    return_f: op("a:f", leave("const a = $a.at;", "i32[to] = i32[a]"), custom, returns),
    return_l: op("a:l", leave("const a = $a.at;", "i32[to] = i32[a]; i32[to + 1] = i32[a + 1]"), custom, returns),
    return_d: op("a:d", leave("const a = $a.at;", "i32[to] = i32[a]; i32[to + 1] = i32[a + 1]"), custom, returns),
    return_block: op(
      "a:r size:#",
      leave("const a = $a.at, n = ($size + 3) >> 2;", "for (let k = 0; k < n; k++) i32[to + k] = i32[a + k]"),
      custom,
      returns,
    ),

    throw: op(
      "a:i",
      "HERE; m.throwObject($a); return",
      `${setGlobal(Global.Thrown, "$a")} 1 !Thrown unreachable`,
      coldEnd,
    ),
    rethrow: op("a:i", "HERE; m.rethrow($a); return", undefined, coldEnd),
    /** Throws what went wrong when this point of the method was translated. */
    raise: op("error:#error", "HERE; m.raise($error); return", undefined, coldEnd),
    end_filter: op("a:i", "HERE; m.endFilter($a); return", undefined, coldEnd),
    /** Ends a finally or fault handler that an exception entered. */
    end_handler: op("clause:#", "HERE; m.endHandler($clause); return", undefined, coldEnd),
    end_catch: op("", "HERE; h.endCatch()", undefined, cold),

    /** Calls one of the profiler's functions. */
    probe: op("index:#probe", "HERE; h.probe($index)", "here $index call:probe drop", cold),
    count: op(
      "address:#address",
      "i32[$address >> 2] += 1",
      "0 0 i32.load@$address 1 i32.add i32.store@$address",
      cold,
    ),
  };
}
