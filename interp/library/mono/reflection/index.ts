import type { NativeGroup } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";
import { assemblies } from "./assemblies.ts";
import { assemblyNames } from "./assembly-names.ts";
import { attributes } from "./attributes.ts";
import { domains } from "./domains.ts";
import { enums } from "./enum.ts";
import { fields } from "./fields.ts";
import { invocation } from "./invoke.ts";
import { loading } from "./loading.ts";
import { memberLists } from "./member-lists.ts";
import { methods } from "./methods.ts";
import { modules } from "./modules.ts";
import { parameters } from "./parameters.ts";
import { events, properties } from "./properties.ts";
import { remoting } from "./remoting.ts";
import { resources } from "./resources.ts";
import { runtimeType } from "./runtime-type.ts";
import { stackTraces } from "./stack-traces.ts";
import { typeHandles } from "./type-handle.ts";

export const reflection: NativeGroup<MonoParts>[] = [
  ...assemblies,
  ...assemblyNames,
  attributes,
  domains,
  enums,
  ...events,
  ...fields,
  ...invocation,
  ...loading,
  ...memberLists,
  ...methods,
  ...modules,
  ...parameters,
  properties,
  ...remoting,
  resources,
  runtimeType,
  ...stackTraces,
  ...typeHandles,
];
