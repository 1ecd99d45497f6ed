// The IR of the methods of `Listed` in fixture.cs. Read a changed listing against its source before accepting it.
import { expect, test } from "vitest";
import { printBody } from "../../interp/ir/print.ts";
import { baselineOf, openFixture, optimisedOf } from "./fixture.js";

const { rt, type } = openFixture();
const listing = (name, bodyOf = baselineOf) => printBody(rt, bodyOf(rt, type("Listed").method(name)));

test("arithmetic on constants is folded", () => {
  expect(listing("Folded")).toMatchInlineSnapshot(`
    "Listed:Folded (baseline, 4 words, exposed: none)
         0  enter frameSize=16
         3  add_k r3 r2 b=24
         7  return_i r3"
  `);
});

test("a struct's fields are registers", () => {
  expect(listing("Struct")).toMatchInlineSnapshot(`
    "Listed:Struct (baseline, 10 words, exposed: none)
         0  enter frameSize=40
         3  zero_block r4 size=8
         6  move_i r4 r2
         9  move_i r5 r3
        12  move_i r6 r4
        15  move_i r7 r5
        18  sub_i r8 r6 r7
        22  return_i r8"
  `);
});

test("a variable whose address is passed on is exposed", () => {
  expect(listing("Exposed")).toMatchInlineSnapshot(`
    "Listed:Exposed (baseline, 4 words, exposed: r2+1)
         0  enter frameSize=16
         3  zero_block r2 size=4
         6  const_i r2 bits=7
         9  frame_address r3 offset=8
        12  call method=Sinks:Fill (r3)
        20  move_i r3 r2
        23  return_i r3"
  `);
});

test("typeof is a constant", () => {
  expect(listing("TypeOf")).toMatchInlineSnapshot(`
    "Listed:TypeOf (baseline, 4 words, exposed: none)
         0  enter frameSize=16
         3  const_object r2 bits=Point
         6  return_i r2"
  `);
});

test("a static field is read and written at its address", () => {
  expect(listing("Static")).toMatchInlineSnapshot(`
    "Listed:Static (baseline, 6 words, exposed: none)
         0  enter frameSize=24
         3  load_static r2 address=Listed.count
         6  add_k r3 r2 b=1
        10  const_address r4 bits=Listed.count
        13  store_i32 r4 offset=0 r3
        17  return_void"
  `);
});

test("a virtual call goes through a slot", () => {
  expect(listing("Virtual")).toMatchInlineSnapshot(`
    "Listed:Virtual (baseline, 6 words, exposed: none)
         0  enter frameSize=24
         3  find_virtual r3 r2 slot=132 method=Shape:Sides
        16  call_indirect r3 (r2) -> r4
        24  return_i r4"
  `);
});

test("an interface call goes through a selector", () => {
  expect(listing("Interface")).toMatchInlineSnapshot(`
    "Listed:Interface (baseline, 6 words, exposed: none)
         0  enter frameSize=24
         3  find_cached r3 r2 selector=IShape:Sides method=IShape:Sides
        16  call_indirect r3 (r2) -> r4
        24  return_i r4"
  `);
});

test("a delegate is made from its target and its method", () => {
  expect(listing("Bind")).toMatchInlineSnapshot(`
    "Listed:Bind (baseline, 6 words, exposed: none)
         0  enter frameSize=24
         3  check_target r2
         5  new_object r3 vtable=System.Action\`1[System.Int32] size=64
         9  store_ref r3 offset=16 r2
        13  const_method r4 bits=System.Collections.Generic.List\`1[System.Int32]:Add
        16  store_i32 r3 offset=12 r4
        20  const_method r5 bits=System.Collections.Generic.List\`1[System.Int32]:Add
        23  store_i32 r3 offset=20 r5
        27  return_i r3"
  `);
});

test("a finally is ordinary code, with a register that says where to go on", () => {
  expect(listing("Finally")).toMatchInlineSnapshot(`
    "Listed:Finally (baseline, 8 words, exposed: r4+3)
         0  enter frameSize=32
         3  call method=Sinks:Take (r2)
        11  const_i r7 bits=0
        14  jump @18
        16  jump @27
        18  call method=Sinks:Pause ()
        25  jump @28
        27  return_void
        28  switch r7 [@16]
        32  end_handler clause=0"
  `);
});

test("a baseline body calls a small method", () => {
  expect(listing("Inlines")).toMatchInlineSnapshot(`
    "Listed:Inlines (baseline, 6 words, exposed: none)
         0  enter frameSize=24
         3  call method=Listed:Twice (r2) -> r3
        11  add_k r4 r3 b=1
        15  return_i r4"
  `);
});

test("an optimised body inlines a small method", () => {
  expect(listing("Inlines", optimisedOf)).toMatchInlineSnapshot(`
    "Listed:Inlines (optimised, 6 words, exposed: none)
         0  enter frameSize=24
         3  add_i r3 r2 r2
         7  add_k r4 r3 b=1
        11  return_i r4"
  `);
});
