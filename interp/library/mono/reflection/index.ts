import type { NativeGroup } from "../../common/native-tables.ts";
import { assemblies } from "../../common/reflection/assemblies.ts";
import { assemblyNames } from "../../common/reflection/assembly-names.ts";
import { attributes } from "../../common/reflection/attributes.ts";
import { enums } from "../../common/reflection/enum.ts";
import { fields } from "../../common/reflection/fields.ts";
import { memberLists } from "../../common/reflection/member-lists.ts";
import { methods } from "../../common/reflection/methods.ts";
import { modules } from "../../common/reflection/modules.ts";
import { parameters } from "../../common/reflection/parameters.ts";
import { events, properties } from "../../common/reflection/properties.ts";
import { resources } from "../../common/reflection/resources.ts";
import { runtimeType } from "../../common/reflection/runtime-type.ts";
import { typeHandles } from "../../common/reflection/type-handle.ts";
import type { MonoParts } from "../state/parts.ts";
import { assignability } from "./assignability.ts";
import { domains } from "./domains.ts";
import { invocation } from "./invoke.ts";
import { loading } from "./loading.ts";
import { remoting } from "./remoting.ts";
import { stackTraces } from "./stack-traces.ts";

export const reflection: NativeGroup<MonoParts>[] = [
  assignability,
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
