import { argIterator, typedReference } from "../common/core/arguments.ts";
import { array, buffer } from "../common/core/array.ts";
import { delegates } from "../common/core/delegate.ts";
import { math, mathF } from "../common/core/math.ts";
import { object, runtimeHelpers, runtimeImports, valueType } from "../common/core/object.ts";
import { string } from "../common/core/string.ts";
import type { NativeGroup } from "../common/native-tables.ts";
import { emit } from "./emit/index.ts";
import { reflection } from "./reflection/index.ts";
import type { MonoParts } from "./state/parts.ts";
import { system } from "./system/index.ts";
import { numberFormat } from "./system/number-format.ts";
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
