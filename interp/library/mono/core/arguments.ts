// Variable argument lists and typed references.
import { ElementType } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { Offset } from "../../../memory/layout.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";

function writeTypedReference({ types, memory }: LibraryParts, result: number, type: number, address: number): void {
  const struct = types.primitive(ElementType.TypedByRef);
  for (const [name, word] of Object.entries({ type, Type: type, Value: address }))
    memory.setWord(result + struct.field(name).offset, word);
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
      const word = (name: string): number =>
        memory.word(reference + types.primitive(ElementType.TypedByRef).field(name).offset);
      return word("type") && objects.box(types.typeWithId(word("type")), word("Value"));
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
