import type { NativeGroup } from "../run/natives.ts";
import { array, buffer } from "./array.ts";
import { argIterator, typedReference } from "./arguments.ts";
import { safeStrings } from "./c-strings.ts";
import { consoleIo } from "./console.ts";
import { delegates } from "./delegate.ts";
import { environment } from "./environment.ts";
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
  ...consoleIo,
  ...delegates,
  ...environment,
  math,
  mathF,
  numberFormat,
  object,
  ...reflection,
  runtimeHelpers,
  runtimeImports,
  safeStrings,
  string,
  ...threading,
  typedReference,
  valueType,
];
