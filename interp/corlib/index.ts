import type { NativeGroup } from "../run/natives.ts";
import { array, buffer } from "./array.ts";
import { argIterator, typedReference } from "./arguments.ts";
import { delegates } from "./delegate.ts";
import { emit } from "./emit/index.ts";
import { world } from "./world/index.ts";
import { math, mathF } from "./math.ts";
import { numberFormat } from "./number-format.ts";
import { object, runtimeHelpers, runtimeImports, valueType } from "./object.ts";
import { string } from "./string.ts";
import { threading } from "./threading/index.ts";
import { reflection } from "./reflection/index.ts";

/** Every internal call and P/Invoke that the runtime gives the class library. */
export const corlibNatives: readonly NativeGroup[] = [
  argIterator,
  array,
  buffer,
  ...delegates,
  ...emit,
  ...world,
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
