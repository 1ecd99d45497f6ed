import { formatAssemblyName } from "../../../../metadata/index.ts";
import type { Assembly } from "../../../types/definitions.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { fileUrl } from "../../common/reflection/assembly-names.ts";

/** RuntimeAssembly.AssemblyInfoKind */
const enum Info {
  Location = 1,
  CodeBase,
  FullName,
  ImageRuntimeVersion,
}

export const netAssemblies = [
  internalCalls("System.Reflection.RuntimeAssembly", (rt) => {
    const { mirrors } = rt.library;
    const of = (object: number): Assembly => mirrors.assemblyFrom(object);
    return {
      GetInfo(self: number, kind: Info) {
        const { location, name, mainModule } = of(self);
        if (kind === Info.Location) return location;
        if (kind === Info.CodeBase) return location ? fileUrl(location) : null;
        return kind === Info.FullName
          ? formatAssemblyName(name)
          : (mainModule.image ?? rt.types.corlib.mainModule.image!).runtimeVersion;
      },
    };
  }),
];
