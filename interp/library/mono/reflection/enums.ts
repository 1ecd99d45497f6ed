import { Offset } from "../../../memory/layout.ts";
import { internalCalls } from "../../common/native-tables.ts";

/** What InternalCompareTo answers for values of two different enums. */
const differentTypes = 2;

export const monoEnums = internalCalls("System.Enum", ({ objects, memory }) => {
  const valueOf = (boxed: number): number | bigint => {
    const value = objects.read(boxed + Offset.Data, objects.typeOf(boxed));
    return typeof value === "boolean" ? Number(value) : value;
  };
  return {
    InternalCompareTo(a: number, b: number) {
      if (b === 0) return 1;
      if (memory.word(a) !== memory.word(b)) return differentTypes;
      return Number(valueOf(a) > valueOf(b)) - Number(valueOf(a) < valueOf(b));
    },
    InternalBoxEnum(object: number, value: bigint) {
      const type = objects.typeFromObject(object);
      return objects.boxValue(type, type.storage === "i64" ? value : Number(BigInt.asIntN(32, value)));
    },
    get_value: (self: number) => objects.box(objects.typeOf(self).underlying, self + Offset.Data),
    InternalHasFlag(self: number, flag: number) {
      // A box is padded with zeros to eight bytes.
      const has = (at: number): boolean => (~memory.word(self + at) & memory.word(flag + at)) === 0;
      return has(Offset.Data) && has(Offset.Data + 4);
    },
    get_hashcode(self: number) {
      const value = valueOf(self);
      if (typeof value === "bigint") return memory.word(self + Offset.Data) ^ memory.word(self + Offset.Data + 4);
      const { storage } = objects.typeOf(self);
      if (storage === "i8") return value ^ (value << 8);
      return storage === "i16" ? (value & 0xffff) | (value << 16) : value | 0;
    },
  };
});
