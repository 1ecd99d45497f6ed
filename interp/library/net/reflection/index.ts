import type { NativeGroup } from "../../common/native-tables.ts";
import { assemblies } from "../../common/reflection/assemblies.ts";
import { assemblyNames } from "../../common/reflection/assembly-names.ts";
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
import type { NetParts } from "../state/parts.ts";
import { netAssemblies } from "./assemblies.ts";
import { netAttributes } from "./attributes.ts";
import { netDelegates } from "./delegates.ts";
import { netInvocation, nullableBoxes } from "./invoke.ts";
import { netLoading } from "./loading.ts";
import { dotnetOrder, netMembers } from "./members.ts";
import { netStackTraces } from "./stack-traces.ts";
import { netTypes } from "./types.ts";

export const netReflection: NativeGroup<NetParts>[] = [
  ...netAssemblies,
  netAttributes,
  netDelegates,
  netInvocation,
  ...netLoading,
  ...netMembers,
  ...netStackTraces,
  ...netTypes,
  nullableBoxes,
  assemblies,
  assemblyNames,
  enums,
  ...events,
  ...fields,
  ...memberLists(dotnetOrder),
  ...methods,
  ...modules,
  ...parameters,
  properties,
  resources,
  runtimeType,
  ...typeHandles,
];
