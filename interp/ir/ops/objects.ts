// Allocation, casts and finding the targets of calls. Each has a quick path that reads only linear memory, and a helper.
// Where the helper fills a cache, compiled code exits instead: a call would cost its quick path registers.
import { CastAnswer, Global, largeObjectSize, Offset, VTable } from "../../memory/layout.ts";
import { cold, getGlobal, op, type OpTable, setGlobal } from "./define.ts";
import { boundsCheck, markCard, nullCheck } from "./memory.ts";

const vtableField = (vtable: string, offset: number): string => `i32[(${vtable} >> 2) + ${offset / 4}]`;

/** Sets `answer` from a selector cache, or else from the helper. The WebAssembly takes the vtable in %0, and pushes it. */
const cached = {
  js: (vtable: string, selector: string, miss: string): string =>
    `const entry = (${vtableField(vtable, VTable.Cache)} + ((${selector} << 3) & ${vtableField(vtable, VTable.CacheMask)})) >> 2;
     let answer = i32[entry + 1]; if (i32[entry] !== ${selector}) { HERE; answer = ${miss}; }`,
  wasm: (selector: string): string =>
    `%0 i32.load@${VTable.Cache} ${selector} 3 i32.shl %0 i32.load@${VTable.CacheMask} i32.and i32.add ~%1 i32.load
     ${selector} i32.ne exit? %1 i32.load@4`,
};

/** A call site counts its first few keys, for the optimiser to read. They are its last operands, and 0 until seen. */
export const ballotSize = 4;
const ballot = (key: "vtable" | "method"): string =>
  Array.from({ length: ballotSize }, (_, i) => `key${i}:#${key} count${i}:#counter`).join(" ");
const vote = (key: string): string =>
  `if ($key0 === ${key}) $count0 = ($count0 + 1) & 0xfffffff; else { HERE; h.vote($key0.position, ${key}); }`;

const bump = (size: string): string =>
  `${getGlobal(Global.Allocation)} ~%0 ${size} i32.add ~%1 ${getGlobal(Global.AllocationLimit)} i32.le_u`;
const claim = `${setGlobal(Global.Allocation, "%1")} %0 $vtable i32.store`;

const storeCheck = {
  js: `const wanted = ${vtableField("i32[a >> 2]", VTable.ElementId)};
       if (v !== 0 && wanted !== 0 && i32[i32[v >> 2] >> 2] !== wanted) {
         HERE; if (h.castAnswer(i32[v >> 2], wanted) !== ${CastAnswer.Yes}) FAULT(ArrayType);
       }`,
  wasm: `$v if $a i32.load i32.load@${VTable.ElementId} ~%2 if $v i32.load ~%0 i32.load %2 i32.ne if
         ${cached.wasm(`$a i32.load i32.load@${VTable.ElementSelector}`)}
         ${CastAnswer.Yes} i32.ne !ArrayType end end end`,
};

/** Leaves the object where the fault finds it, since compiled code does not save its registers for one. */
const castFault = {
  js: `i32[${Global.Thrown}] = $a; FAULT(Cast);`,
  wasm: `if:rare ${setGlobal(Global.Thrown, "$a")} 1 !Cast end`,
  traits: { readByPosition: ["wanted"], repeats: [`i32[${Global.Thrown}]`] },
};

export function objectOps(): OpTable {
  const nonNull = { nonNull: true };
  const laterVotes = Array.from({ length: ballotSize - 1 }, (_, i) => [`key${i + 1}`, `count${i + 1}`]).flat();
  const votes = { readByPosition: laterVotes };
  const votesFirst = { ...votes, repeats: ["$count0"] };
  return {
    new_object: op(
      ">d:i vtable:#vtable size:#",
      `const at = i32[${Global.Allocation}], end = at + $size;
       if (end <= i32[${Global.AllocationLimit}]) { i32[${Global.Allocation}] = end; i32[at >> 2] = $vtable; $d = at; }
       else { HERE; $d = h.newObject($vtable); }`,
      `${bump("$size")} if:likely ${claim} else here $vtable call:newObject ~%0 i32.eqz !Pending end %0 =d`,
      nonNull,
    ),
    /** For an object that is large or has a finalizer. */
    new_unusual: op(
      ">d:i vtable:#vtable",
      "HERE; $d = h.newUnusual($vtable)",
      "here $vtable call:newUnusual ~%0 i32.eqz !Pending %0 =d",
      { nonNull: true, cold: true },
    ),
    /** A vector or a string. Where memory is short the interpreter takes over, since it can collect and try again. */
    new_sequence: op(
      ">d:i n:i vtable:#vtable fixed:# each:# lengthAt:#",
      "HERE; $d = h.newSequence($vtable, $n)",
      `${bump("$n $each i32.mul $fixed i32.add 7 i32.add -8 i32.and")} $n ${largeObjectSize} $fixed i32.sub $each i32.div_u i32.le_u i32.and
       if:likely ${claim} %0 $n i32.store@$lengthAt else here $vtable $n call:newSequence ~%0 i32.eqz exit? end %0 =d`,
      { nonNull: true, cold: true },
    ),

    /** The object if it is of the type, or else null. `display` is the offset in a vtable for the type's depth. */
    as_class: op(
      ">d:i a:i display:# type:#type",
      "const a = $a; $d = a !== 0 && i32[(i32[a >> 2] + $display) >> 2] === $type ? a : 0",
      "$a if:i $a 0 $a i32.load i32.load@$display $type i32.eq select else 0 end =d",
    ),
    as_cached: op(
      ">d:i a:i selector:#selector type:#type",
      `const a = $a; if (a === 0) $d = 0; else {
         const vtable = i32[a >> 2]; ${cached.js("vtable", "$selector", "h.castAnswer(vtable, $type)")}
         $d = answer === ${CastAnswer.Yes} ? a : 0;
       }`,
      `$a if:i $a i32.load =%0 ${cached.wasm("$selector")} =%1 $a 0 %1 ${CastAnswer.Yes} i32.eq select else 0 end =d`,
    ),
    /** `b` is what a cast of `a` gave. `wanted` is for the message, and is 0 where `a` is no object. */
    check_cast: op(
      "a:i b:i wanted:#type",
      `if ($a !== $b) { ${castFault.js} }`,
      `$a $b i32.ne ${castFault.wasm}`,
      castFault.traits,
    ),
    unbox: op(
      ">d:i a:i id:#type wanted:#type",
      `${nullCheck("a")} if (${vtableField("i32[a >> 2]", VTable.UnboxId)} !== $id) { ${castFault.js} } $d = a + ${Offset.Data}`,
      `?a $a i32.load i32.load@${VTable.UnboxId} $id i32.ne ${castFault.wasm} $a ${Offset.Data} i32.add =d`,
      { ...nonNull, ...castFault.traits },
    ),
    set_checked: op(
      "a:i i:i v:i",
      `${boundsCheck.js} const v = $v; ${storeCheck.js}
       const at = a + ${Offset.ArrayData} + (i << 2); i32[at >> 2] = v; ${markCard.js("at")}`,
      `${boundsCheck.wasm} ${storeCheck.wasm}
       $a $i 2 i32.shl i32.add ${Offset.ArrayData} i32.add ~%0 $v i32.store ${markCard.wasm("%0")}`,
    ),
    /** This and `check_element_type` take an array that is not null. */
    check_store: op("a:i v:i", `const a = $a, v = $v; ${storeCheck.js}`, storeCheck.wasm, cold),
    /** `id` is 0 for an array that takes any object. */
    check_element_type: op(
      "a:i id:#type",
      `if (${vtableField("i32[$a >> 2]", VTable.ElementId)} !== $id) FAULT(ArrayType)`,
      `$a i32.load i32.load@${VTable.ElementId} $id i32.ne !ArrayType`,
    ),
    type_of: op(
      ">d:i a:i",
      `${nullCheck("a")} HERE; $d = ${vtableField("i32[a >> 2]", VTable.TypeObject)} || h.typeObject(i32[a >> 2])`,
      `?a $a i32.load i32.load@${VTable.TypeObject} ~%0 i32.eqz exit? %0 =d`,
      { nonNull: true, cold: true },
    ),

    /** These give a method id. */
    find_virtual: op(
      `>d:i a:i slot:# method:#method ${ballot("vtable")}`,
      `${nullCheck("a")} const vtable = i32[a >> 2]; ${vote("vtable")}
       let id = i32[(vtable + $slot) >> 2]; if (id === 0) { HERE; id = h.fillSlot(vtable, $method); } $d = id`,
      `?a $a i32.load i32.load@$slot ~%0 i32.eqz exit? %0 =d`,
      votesFirst,
    ),
    find_cached: op(
      `>d:i a:i selector:#selector method:#method ${ballot("vtable")}`,
      `${nullCheck("a")} const vtable = i32[a >> 2]; ${vote("vtable")}
       ${cached.js("vtable", "$selector", "h.fillMethod(vtable, $method)")} $d = answer`,
      `?a $a i32.load =%0 ${cached.wasm("$selector")} =d`,
      votesFirst,
    ),
    /** Also gives the first argument: the delegate's target or, if it has none, the delegate. */
    find_delegate: op(
      `>d:i >self:i a:i code:# target:# ${ballot("method")}`,
      `${nullCheck("a")} const id = i32[(a + $code) >> 2]; ${vote("id")} $d = id; $self = i32[(a + $target) >> 2] || a`,
      "?a $a i32.load@$code $a i32.load@$target ~%0 $a %0 select =self =d",
      votes,
    ),
    check_target: op("a:i", "if ($a === 0) FAULT(NullTarget)", "$a i32.eqz !NullTarget"),
    check_function: op(
      "a:i shape:#shape",
      "HERE; h.checkFunction($a, $shape)",
      "here $a $shape call:checkFunction i32.eqz !Pending",
      cold,
    ),
    initialize_class: op(
      "flag:#address type:#type",
      "if (i32[$flag >> 2] === 0) { HERE; if (m.initializeClass($type)) RELOAD; }",
      "0 i32.load@$flag i32.eqz if:rare $type call:mayUseClass i32.eqz exit? end",
    ),
  };
}
