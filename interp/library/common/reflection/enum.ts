import { argumentError } from "../../../errors.ts";
import { constantOf } from "../../../types/annotations.ts";
import { internalCalls } from "../native-tables.ts";

export const enums = internalCalls("System.Enum", ({ objects, memory, types }) => {
  return {
    InternalGetUnderlyingType(object: number) {
      const type = objects.typeFromObject(object);
      if (!type.isEnum) throw argumentError("Type provided must be an Enum.", "enumType");
      return objects.typeObject(type.underlying);
    },
    /** Returns whether the values are in order. */
    GetEnumValuesAndNames(object: number, valuesResult: number, namesResult: number) {
      const type = objects.typeFromObject(object);
      if (!type.isEnum) throw argumentError("Type provided must be an Enum.", "enumType");
      const fields = type.fields.filter((field) => field.isLiteral);
      const values = fields.map(({ def }) => BigInt.asUintN(64, BigInt(constantOf(type.module, def)?.value ?? 0)));
      const names = fields.map(({ name }) => name);
      memory.storeReference(valuesResult, objects.vectorFrom("System.UInt64", values));
      memory.storeReference(namesResult, objects.vectorFrom(types.string, names));
      return values.every((value, i) => i === 0 || values[i - 1] <= value);
    },
  };
});
