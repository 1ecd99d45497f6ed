import type { NativeGroup } from "../../run/natives.ts";
import { enums } from "./enum.ts";
import { fields } from "./fields.ts";
import { invocation } from "./invoke.ts";
import { memberLists } from "./member-lists.ts";
import { methods } from "./methods.ts";
import { parameters } from "./parameters.ts";
import { events, properties } from "./properties.ts";
import { runtimeType } from "./runtime-type.ts";
import { typeHandles } from "./type-handle.ts";

export const reflection: NativeGroup[] = [
  enums,
  ...events,
  ...fields,
  ...invocation,
  ...memberLists,
  ...methods,
  ...parameters,
  properties,
  runtimeType,
  ...typeHandles,
];
