// Variable argument lists and typed references.
import { ManagedError } from "../../../errors.ts";
import { Offset } from "../../../memory/layout.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls } from "../native-tables.ts";

function writeTypedReference({ types, memory }: LibraryParts, result: number, type: number, address: number): void {
  const { known } = types;
  memory.setWord(result + known.typedReferenceHandle.offset, type);
  memory.setWord(result + known.typedReferenceType.offset, type);
  memory.setWord(result + known.typedReferenceValue.offset, address);
}

/** A list is its length, then a type id and an address for each argument. */
export const argIterator = internalCalls("System.ArgIterator", (rt) => {
  const { memory } = rt;
  const at = (self: number, name: string): number =>
    (self + rt.types.core("System.ArgIterator").field(name).offset) >> 2;
  const { i32 } = memory;
  const entry = (self: number): number => (i32[at(self, "sig")] >> 2) + 1 + 2 * i32[at(self, "next_arg")];
  const take = (self: number, result: number): void => {
    writeTypedReference(rt, result, i32[entry(self)], i32[entry(self) + 1]);
    i32[at(self, "next_arg")]++;
  };
  return {
    Setup(self: number, list: number) {
      i32[at(self, "sig")] = list;
      i32[at(self, "num_args")] = memory.word(list);
    },
    IntGetNextArg: take,
    IntGetNextArgWithType(self: number, result: number, type: number) {
      for (; i32[at(self, "next_arg")] < i32[at(self, "num_args")]; i32[at(self, "next_arg")]++) {
        if (i32[entry(self)] === type) return take(self, result);
      }
      throw new ManagedError("System.InvalidOperationException", "No argument of that type is left.");
    },
    IntGetNextArgType: (self: number) => i32[entry(self)],
  };
});

export const typedReference = internalCalls("System.TypedReference", (rt) => {
  const { types, objects, memory } = rt;
  return {
    InternalToObject(reference: number) {
      const word = (name: "typedReferenceHandle" | "typedReferenceValue"): number =>
        memory.word(reference + types.known[name].offset);
      return (
        word("typedReferenceHandle") &&
        objects.box(types.typeWithId(word("typedReferenceHandle")), word("typedReferenceValue"))
      );
    },
    InternalMakeTypedReference(result: number, target: number, handles: number) {
      const fields = objects.wordsOf(handles).map((handle) => types.fields[handle]);
      const start = target + (fields[0].owner.isValueType ? Offset.Data : 0);
      writeTypedReference(
        rt,
        result,
        fields.at(-1)!.type.id,
        fields.reduce((address, field) => address + field.offset, start),
      );
    },
  };
});
