import { beforeEach, describe, expect, test } from "vitest";
import { ManagedError } from "../../interp/errors.ts";
import { Global, HeaderBit, largeObjectSize, VTable } from "../../interp/memory/layout.ts";
import { Memory } from "../../interp/memory/memory.ts";
import { Nursery } from "../../interp/memory/nursery.ts";
import { OldSpace } from "../../interp/memory/old-space.ts";
import { RawAllocator } from "../../interp/memory/raw-allocator.ts";

let memory;
beforeEach(() => void (memory = new Memory()));

/** Allocates an object with a vtable that gives its size. */
function newObject(space, size) {
  const vtable = memory.claimHigh(VTable.Slots);
  memory.setWord(vtable + VTable.Size, size);
  const object = space.allocate(size);
  memory.setWord(object, vtable);
  return object;
}

function objectsOf(space) {
  const objects = [];
  space.forEachObject((object) => objects.push(object));
  return objects;
}

const soil = (address, size) => memory.bytes(address, size).fill(0xff);
const isZero = (address, size) => memory.bytes(address, size).every((byte) => byte === 0);

describe("the nursery", () => {
  let nursery;
  beforeEach(() => void (nursery = new Nursery(memory, 0x10000)));

  test("puts each object straight after the last", () => {
    expect([nursery.allocate(24), nursery.allocate(16)]).toEqual([nursery.start, nursery.start + 24]);
  });
  test("counts only the bytes allocated, across chunks", () => {
    for (let i = 0; i < 10; i++) nursery.allocate(5000);
    expect(nursery.allocated).toBe(50_000);
  });
  test("still has room when it first says that it is full", () => {
    while (!nursery.isFull) nursery.allocate(1024);
    expect(nursery.contains(nursery.allocate(1024))).toBe(true);
  });
  test("gives 0 when no room is left", () => {
    for (let at = nursery.start; at < nursery.end; at += 1024) nursery.allocate(1024);
    expect(nursery.allocate(8)).toBe(0);
  });
  test("zeroes what it reuses", () => {
    const object = nursery.allocate(64);
    soil(object, 64);
    nursery.reset([], false);
    expect(nursery.allocate(64)).toBe(object);
    expect(isZero(object, 64)).toBe(true);
  });
  test("allocates around a pinned survivor", () => {
    const [first, pinned] = [newObject(nursery, 32), newObject(nursery, 32)];
    nursery.reset([pinned], false);
    expect([nursery.allocate(32), nursery.allocate(32)]).toEqual([first, pinned + 32]);
  });
  test("poisons the dead and not the pinned", () => {
    const [dead, pinned] = [newObject(nursery, 32), newObject(nursery, 32)];
    nursery.reset([pinned], true);
    expect([memory.u8[dead + 8], memory.u8[pinned + 8]]).toEqual([0xdb, 0]);
  });
  test("finds each object that interior pointers lead to, once", () => {
    const [a, , c] = [32, 32, 32].map((size) => newObject(nursery, size));
    expect(nursery.objectsAt(Int32Array.of(a, a + 31, c + 8, c + 32))).toEqual([a, c]);
  });
  test("visits survivors and new objects", () => {
    const pinned = newObject(nursery, 32);
    nursery.reset([pinned], false);
    const young = newObject(nursery, 16);
    expect(objectsOf(nursery)).toEqual([pinned, young]);
  });
  test("shows the tiers no room while inline allocation is off", () => {
    nursery.allowInlineAllocation(false);
    expect(nursery.allocate(16)).toBe(nursery.start);
    expect(memory.i32[Global.AllocationLimit]).toBe(0);
  });
});

describe("the old space", () => {
  let old;
  beforeEach(() => void (old = new OldSpace(memory)));
  const mark = (object) => (memory.i32[object >> 2] |= HeaderBit.Marked);

  test("rounds an object up to its cell", () => {
    newObject(old, 136);
    expect([old.used, old.objectBytes()]).toEqual([160, 136]);
  });
  test("gives a large object whole pages", () => {
    newObject(old, largeObjectSize + 8);
    expect(old.used).toBe(8192);
  });
  test.each([48, 20_000])("finds an object of %i bytes from its last byte", (size) => {
    const object = newObject(old, size);
    expect(old.objectAt(object + size - 1)).toBe(object);
  });
  test("finds no object in a free cell", () => {
    expect(old.objectAt(newObject(old, 48) + 48)).toBe(0);
  });
  test("keeps only marked objects in a sweep", () => {
    const [small, , large] = [48, 48, 20_000, 20_000].map((size) => newObject(old, size));
    [small, large].forEach(mark);
    old.sweep();
    expect(objectsOf(old)).toEqual([small, large]);
  });
  test("unmarks what it keeps", () => {
    const object = newObject(old, 48);
    mark(object);
    old.sweep();
    expect(memory.word(object) & HeaderBit.Mask).toBe(0);
  });
  test("reuses a swept cell, zeroed", () => {
    const dead = newObject(old, 48);
    soil(dead + 4, 44);
    mark(newObject(old, 48));
    old.sweep();
    expect(old.allocate(48)).toBe(dead);
    expect(isZero(dead, 48)).toBe(true);
  });
  test("joins freed neighbours into one zeroed run", () => {
    const [first, second] = [newObject(old, 48), newObject(old, 0x8000)];
    soil(second + 4, 100);
    old.sweep();
    expect(old.allocate(0x10000)).toBe(first);
    expect(isZero(first, 0x10000)).toBe(true);
  });
  test("visits the objects that overlap a range", () => {
    const [, b, c] = [48, 48, 48, 48].map((size) => newObject(old, size));
    const seen = [];
    old.forEachObjectIn(b + 40, c + 8, (object) => seen.push(object));
    expect(seen).toEqual([b, c]);
  });
});

describe("the raw allocator", () => {
  let raw;
  beforeEach(() => void (raw = new RawAllocator(memory)));

  test("rounds a request up to a size class", () => {
    expect([0, 17, 1025].map((size) => raw.sizeOf(raw.allocate(size)))).toEqual([16, 32, 1280]);
  });
  test("reuses a freed block for a request of its class, zeroed", () => {
    const block = raw.allocate(1025);
    soil(block, 1280);
    raw.free(block);
    expect(raw.allocate(1200)).toBe(block);
    expect(isZero(block, 1200)).toBe(true);
  });
  test("counts the bytes handed out", () => {
    raw.permanent(10);
    raw.free(raw.allocate(100));
    expect(raw.used).toBe(16);
  });
  test("frees a block only once", () => {
    const block = raw.allocate(16);
    expect([raw.free(block), raw.free(block)]).toEqual([true, false]);
  });
  test("does not let a program free the runtime's blocks", () => {
    expect(raw.free(raw.allocateUnlimited(16, 16))).toBe(false);
  });
  test("refuses a request beyond its limit", () => {
    raw.limit = 100;
    raw.allocate(64);
    expect(() => raw.allocate(64)).toThrow(ManagedError);
  });
  test("does not count a freed block against its limit", () => {
    raw.limit = 100;
    raw.free(raw.allocate(64));
    expect(() => raw.allocate(64)).not.toThrow();
  });
  test("refuses a negative size", () => {
    expect(() => raw.allocate(-1)).toThrow(ManagedError);
  });
  test("asks before it takes new address space, and not before it reuses", () => {
    const block = raw.allocate(64);
    raw.free(block);
    raw.mayClaim = () => false;
    expect(raw.allocate(64)).toBe(block);
    expect(() => raw.allocate(64)).toThrow(ManagedError);
  });
});
