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
import type { MonoParts } from "../state/parts.ts";
import { monoAssemblies } from "./assemblies.ts";
import { monoAssemblyNames } from "./assembly-names.ts";
import { assignability } from "./assignability.ts";
import { monoAttributes } from "./attributes.ts";
import { domains } from "./domains.ts";
import { monoEnums } from "./enums.ts";
import { invocation } from "./invoke.ts";
import { loading } from "./loading.ts";
import { monoMembers } from "./members.ts";
import { remoting } from "./remoting.ts";
import { stackTraces } from "./stack-traces.ts";
import { monoTypes } from "./types.ts";

export const reflection: NativeGroup<MonoParts>[] = [
  assignability,
  ...monoAssemblies,
  ...monoAssemblyNames,
  monoAttributes,
  monoEnums,
  ...monoMembers,
  ...monoTypes,
  assemblies,
  assemblyNames,
  domains,
  enums,
  ...events,
  ...fields,
  ...invocation,
  ...loading,
  ...memberLists({ fields: (type) => type.fields, methods: (type) => type.methods }),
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
