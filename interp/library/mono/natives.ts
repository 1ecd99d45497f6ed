import type { NativeGroup } from "../common/native-tables.ts";
import { argIterator, typedReference } from "./core/arguments.ts";
import { array, buffer } from "./core/array.ts";
import { delegates } from "./core/delegate.ts";
import { math, mathF } from "./core/math.ts";
import { numberFormat } from "./core/number-format.ts";
import { object, runtimeHelpers, runtimeImports, valueType } from "./core/object.ts";
import { string } from "./core/string.ts";
import { emit } from "./emit/index.ts";
import { reflection } from "./reflection/index.ts";
import type { MonoParts } from "./state/parts.ts";
import { system } from "./system/index.ts";
import { threading } from "./threading/index.ts";

/** Every internal call and P/Invoke that the runtime gives the class library. */
export const monoNatives: readonly NativeGroup<MonoParts>[] = [
  argIterator,
  array,
  buffer,
  ...delegates,
  ...emit,
  ...system,
  math,
  mathF,
  numberFormat,
  object,
  ...reflection,
  runtimeHelpers,
  runtimeImports,
  string,
  ...threading,
  typedReference,
  valueType,
];
