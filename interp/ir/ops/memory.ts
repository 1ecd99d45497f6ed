// Moving values between registers, objects, arrays and raw memory.
import { cardShift, Global, LocalStack, Offset, Region } from "../../memory/layout.ts";
import { cold, custom, getGlobal, op, type OpTable, setGlobal, valueMeanings, wasmType } from "./define.ts";

export const nullCheck = (name: string): string =>
  `const ${name} = $${name}; if (${name} < ${Region.NullLimit}) FAULT(Null);`;

export const boundsCheck = {
  js: `${nullCheck("a")} const i = $i; if (i >>> 0 >= i32[(a >> 2) + ${Offset.ArrayLength / 4}]) FAULT(Range);`,
  wasm: `?a $i $a i32.load@${Offset.ArrayLength} i32.ge_u !Range`,
};

export const markCard = {
  js: (address: string): string => `u8[${Region.Cards} + (${address} >>> ${cardShift})] = 1`,
  wasm: (address: string): string => `${address} ${cardShift} i32.shr_u 1 i32.store8@${Region.Cards}`,
};

/** The register kind, log of the size, DataView name, and WebAssembly load and store for each storage. */
const accesses = {
  i8: ["i", 0, "Int8", "i32.load8_s", "i32.store8"],
  u8: ["i", 0, "Uint8", "i32.load8_u", "i32.store8"],
  i16: ["i", 1, "Int16", "i32.load16_s", "i32.store16"],
  u16: ["i", 1, "Uint16", "i32.load16_u", "i32.store16"],
  i32: ["i", 2, "Int32", "i32.load", "i32.store"],
  ref: ["i", 2, "Int32", "i32.load", "i32.store"],
  i64: ["l", 3, "Int32", "i64.load", "i64.store"],
  f32: ["f", 2, "Int32", "f32.load", "f32.store"],
  f64: ["d", 3, "Int32", "f64.load", "f64.store"],
} as const;

function accessOps(): OpTable {
  const ops: OpTable = {};
  for (const [name, [kind, shift, accessor, wasmLoad, wasmStore]] of Object.entries(accesses)) {
    const order = shift === 0 ? "" : ", true";
    // The interpreter moves floats as words, which keeps every bit of a NaN.
    const words = shift === 3 ? [0, 1] : [0];
    const plus = (n: number): string => (n === 0 ? "" : ` + ${n}`);
    const setter = `setInt${Math.min(8 << shift, 32)}`;
    const load = words.map((n) => `i32[$d.at${plus(n)}] = view.get${accessor}(at${plus(4 * n)}${order});`).join(" ");
    const stores = words.map((n) => `view.${setter}(at${plus(4 * n)}, i32[$v.at${plus(n)}]${order});`);
    const store = stores.join(" ") + (name === "ref" ? markCard.js("at") : "");
    const field = `${nullCheck("a")} const at = a + $offset;`;
    const element = `${boundsCheck.js} const at = a + ${Offset.ArrayData} + (i << ${shift});`;
    const indexed = `${boundsCheck.wasm} $a $i ${shift} i32.shl i32.add`;
    const barrier = (address: string): string => (name === "ref" ? markCard.wasm(address) : "");
    ops[`load_${name}`] = op(`>d:${kind} a:i offset:#`, field + load, `?a $a ${wasmLoad}@$offset =d`);
    ops[`store_${name}`] = op(
      `a:i offset:# v:${kind}`,
      field + store,
      `?a $a $v ${wasmStore}@$offset ${barrier("$a $offset i32.add")}`,
    );
    ops[`get_${name}`] = op(`>d:${kind} a:i i:i`, element + load, `${indexed} ${wasmLoad}@${Offset.ArrayData} =d`);
    ops[`set_${name}`] = op(
      `a:i i:i v:${kind}`,
      element + store,
      `${indexed} ~%0 $v ${wasmStore}@${Offset.ArrayData} ${barrier(`%0 ${Offset.ArrayData} i32.add`)}`,
    );
  }
  return ops;
}

/** A block of `$n` bytes costs a step for each KB, so that a loop of large copies reaches its safepoints in time. */
const spendOnBytes = {
  js: `i32[${Global.Budget}] -= $n >>> 10;`,
  wasm: setGlobal(Global.Budget, `${getGlobal(Global.Budget)} $n 10 i32.shr_u i32.sub`),
};

/** `memory.copy` is a call, so a short copy is two pieces that may overlap, all read before any is written. */
function copyWasm(): string {
  const pieces = (load: string, store: string, offsets: readonly string[]): string =>
    offsets.map((offset) => `$to ${offset} i32.add $from ${offset} i32.add ${load}`).join(" ") +
    ` ${store}`.repeat(offsets.length);
  const longs = (...offsets: string[]): string => pieces("i64.load", "i64.store", offsets);
  const ints = (...offsets: string[]): string => pieces("i32.load", "i32.store", offsets);
  const bytes = (...offsets: string[]): string => pieces("i32.load8_u", "i32.store8", offsets);
  const end = (size: number): string => `$n ${size} i32.sub`;
  return `$n 8 i32.ge_u if $n 32 i32.gt_u if $to $from $n memory.copy ${spendOnBytes.wasm}
    else $n 16 i32.gt_u if ${longs("0", "8", end(16), end(8))} else ${longs("0", end(8))} end end
    else $n 4 i32.ge_u if ${ints("0", end(4))} else ${bytes("0", "$n 1 i32.shr_u", end(1))} end end`;
}

const localStack = getGlobal(Global.ThreadStatics);

export function memoryOps(): OpTable {
  const ops = accessOps();
  for (const kind of ["i", "f", "l", "d"] as const) {
    const isWide = kind === "l" || kind === "d";
    const move = isWide ? "$d.lo = $a.lo; $d.hi = $a.hi" : "i32[$d.at] = i32[$a.at]";
    const reinterpret = kind === "f" || kind === "d" ? `${wasmType[kind]}.reinterpret_i${isWide ? 64 : 32}` : "";
    ops[`move_${kind}`] = op(`>d:${kind} a:${kind}`, move, "$a =d");
    ops[`const_${kind}`] = isWide
      ? op(`>d:${kind} lo:# hi:#`, "$d.lo = $lo; $d.hi = $hi", `long:lo ${reinterpret} =d`)
      : op(`>d:${kind} bits:#`, "i32[$d.at] = $bits", `$bits ${reinterpret} =d`);
  }
  for (const meaning of valueMeanings) {
    const nonNull = meaning === "vtable" || meaning === "address" || meaning === "object";
    ops[`const_${meaning}`] = op(`>d:i bits:#${meaning}`, ops.const_i.js, ops.const_i.wasm, { nonNull });
  }
  const eachWord = "for (let k = 0, n = ($size + 3) >> 2; k < n; k++)";
  const inRange = (name: string): string => `if (!memory.holds($${name}, $n)) FAULT(Null);`;
  const wasmInRange = (name: string): string => `?${name} $${name} $n i32.add $n i32.or 0 i32.lt_s !Null`;
  return {
    ...ops,
    move_block: op(">d:r a:r size:#", `const d = $d.at, a = $a.at; ${eachWord} i32[d + k] = i32[a + k]`, custom, {
      copiesForward: true,
    }),
    zero_block: op(">d:r size:#", `const d = $d.at; ${eachWord} i32[d + k] = 0`, custom),
    load_block: op(
      ">d:r a:i offset:# size:#",
      `${nullCheck("a")} memory.copy($d.at << 2, a + $offset, $size)`,
      custom,
      cold,
    ),
    store_block: op(
      "a:i offset:# v:r size:# references:#",
      `${nullCheck("a")} memory.copy(a + $offset, $v.at << 2, $size); if ($references !== 0) memory.dirty(a + $offset, $size)`,
      custom,
      cold,
    ),
    /** Of a variable that is exposed, and so always lives in the frame. */
    frame_address: op(">d:i offset:#", "$d = (fp << 2) + $offset", "fp $offset i32.add =d", { nonNull: true }),
    field_address: op(">d:i a:i offset:#", `${nullCheck("a")} $d = a + $offset`, "?a $a $offset i32.add =d", {
      nonNull: true,
    }),
    element_address: op(
      ">d:i a:i i:i size:# data:#",
      `${boundsCheck.js} $d = a + $data + Math.imul(i, $size)`,
      `${boundsCheck.wasm} $a $i $size i32.mul i32.add $data i32.add =d`,
      { nonNull: true },
    ),
    /** Folds one index into the position so far. `bounds` is the offset of that dimension's length and lower bound. */
    add_dimension: op(
      ">d:i a:i i:i position:i bounds:#",
      `${nullCheck("a")} const at = (a + $bounds) >> 2, i = ($i - i32[at + 1]) | 0; if (i >>> 0 >= i32[at]) FAULT(Range);
       $d = (Math.imul($position, i32[at]) + i) | 0`,
      `?a $i $a 4 i32.add i32.load@$bounds i32.sub ~%0 $a i32.load@$bounds ~%1 i32.ge_u !Range $position %1 i32.mul %0 i32.add =d`,
    ),
    string_char: op(
      ">d:i a:i i:i",
      `${nullCheck("a")} const i = $i; if (i >>> 0 >= i32[(a >> 2) + ${Offset.StringLength / 4}]) FAULT(Range);
       $d = u16[(a >> 1) + ${Offset.StringData / 2} + i]`,
      `?a $i $a i32.load@${Offset.StringLength} i32.ge_u !Range $a $i 1 i32.shl i32.add i32.load16_u@${Offset.StringData} =d`,
    ),
    load_static: op(">d:i address:#address", "$d = i32[$address >> 2]", "0 i32.load@$address =d"),
    thread_static: op(
      ">d:i offset:#threadOffset",
      `$d = i32[${Global.ThreadStatics}] + $offset`,
      `${getGlobal(Global.ThreadStatics)} $offset i32.add =d`,
      { nonNull: true, cold: true },
    ),
    check_null: op("a:i", `if ($a < ${Region.NullLimit}) FAULT(Null)`, "?a"),
    copy_bytes: op(
      "to:i from:i n:i",
      `if ($n !== 0) { ${inRange("to")} ${inRange("from")} memory.copy($to, $from, $n); ${spendOnBytes.js} }`,
      `$n if ${wasmInRange("to")} ${wasmInRange("from")} ${copyWasm()} end`,
      cold,
    ),
    fill_bytes: op(
      "to:i v:i n:i",
      `if ($n !== 0) { ${inRange("to")} u8.fill($v, $to, $to + $n); ${spendOnBytes.js} }`,
      `$n if ${wasmInRange("to")} $to $v $n memory.fill ${spendOnBytes.wasm} end`,
      cold,
    ),
    dirty_cards: op(
      "a:i n:i",
      "memory.dirty($a, $n)",
      `$a ${cardShift} i32.shr_u ~%0 ${Region.Cards} i32.add 1 $a $n i32.add ${cardShift} i32.shr_u %0 i32.sub 1 i32.add memory.fill`,
      cold,
    ),
    /** `localloc` takes from a second stack: see `LocalStack`. A method that uses it puts back how much was used. */
    allocate_local: op(
      ">d:i n:i",
      "HERE; $d = h.allocateLocal($n)",
      `${localStack} i32.load@${LocalStack.Base} ~%0 i32.load ~%1 $n i32.le_u
       ${localStack} i32.load@${LocalStack.Used} ~%2 $n i32.add 7 i32.add -8 i32.and ~%3 %1 i32.gt_u i32.or exit?
       ${localStack} %3 i32.store@${LocalStack.Used} %0 %2 i32.add 8 i32.add ~%0 0 $n memory.fill %0 =d`,
      cold,
    ),
  };
}
