import { argIterator, typedReference } from "../../common/core/arguments.ts";
import { array } from "../../common/core/array.ts";
import { delegates } from "../../common/core/delegate.ts";
import { math, mathF } from "../../common/core/math.ts";
import { object, runtimeHelpers, valueType } from "../../common/core/object.ts";
import { string } from "../../common/core/string.ts";
import type { NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { netArrays } from "./arrays.ts";
import { netBuffer, netHandles, netRuntimeHelpers, netStreams } from "./helpers.ts";
import { netMath } from "./math.ts";

export const netCore: NativeGroup<NetParts>[] = [
  ...netMath,
  netArrays,
  netBuffer,
  netHandles,
  netRuntimeHelpers,
  netStreams,
  argIterator,
  array,
  ...delegates,
  math,
  mathF,
  object,
  runtimeHelpers,
  string,
  typedReference,
  valueType,
];
