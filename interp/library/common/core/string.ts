import { raw } from "../../../execute/natives.ts";
import { Generation } from "../../../memory/heap.ts";
import { internalCalls } from "../native-tables.ts";

export const string = internalCalls("System.String", (rt) => {
  const { objects, heap } = rt;
  return {
    InternalIsInterned: (text: string) => objects.findInterned(text),
    InternalIntern: raw((string: number) => {
      const text = objects.readString(string)!;
      const known = objects.findInterned(text);
      if (known !== 0) return known;
      // Code may come to hold an interned string's address. As in Mono, a young one is replaced by an old copy.
      return objects.intern(text, heap.nursery.contains(string) ? objects.newString(text, Generation.Old) : string);
    }),
  };
});
