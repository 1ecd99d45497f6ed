import { formatAssemblyName, type Image, TableId, tokenTable } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { ImageAssembly } from "../../../loading/assembly.ts";
import type { Assembly } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";
import { callers } from "../../common/callers.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { fileUrl, freeName, referencedNames } from "../../common/reflection/assembly-names.ts";
import { listTypes } from "../../common/reflection/modules.ts";
import { permanentBytes } from "../../common/reflection/values/structs.ts";

/** RuntimeAssembly.AssemblyInfoKind */
const enum Info {
  Location = 1,
  CodeBase,
  FullName,
  ImageRuntimeVersion,
}

/** Those that are not nested. */
function forwardedTypes(assembly: Assembly): Type[] {
  const { image } = assembly.mainModule;
  if (!image) return [];
  const { ExportedType } = image.tables;
  return Array.from({ length: ExportedType.count }, (_, i) => ExportedType.row(i + 1))
    .filter(({ implementation }) => tokenTable(implementation) === TableId.AssemblyRef)
    .flatMap(({ namespace, name }) => assembly.findType(image.string(namespace), image.string(name)) ?? []);
}

export const netAssemblies = [
  // The first caller of each of these is the public method of the same name.
  internalCalls("System.Reflection.Assembly", (rt) => {
    const { mirrors, program } = rt.library;
    return {
      GetEntryAssemblyNative: () => program.assembly && mirrors.assembly(program.assembly),
      GetExecutingAssembly() {
        // Activator asks on behalf of its own caller.
        const activator = rt.types.core("System.Activator");
        let depth = 0;
        for (const { module, owner } of callers(rt))
          if (depth++ > 0 && owner !== activator) return mirrors.assembly(module.assembly);
        return mirrors.assembly(rt.types.corlib);
      },
      GetCallingAssembly() {
        let [depth, found] = [0, rt.types.corlib];
        for (const { module, owner, def } of callers(rt)) {
          const isInvoker =
            (module.assembly === rt.types.corlib && owner.namespace === "System.Reflection") ||
            (def.origin === "dynamic" && def.name.startsWith("InvokeStub_"));
          if (++depth > 2 && isInvoker) continue;
          found = module.assembly;
          if (depth > 2) break;
        }
        return mirrors.assembly(found);
      },
    };
  }),
  internalCalls("System.Reflection.AssemblyName", (rt) => ({
    FreeAssemblyName: (address: number, freesStruct: boolean) => freeName(rt, address, freesStruct),
  })),
  // As in dotnet when no debugger or watcher has asked for hot reload.
  internalCalls("System.Reflection.Metadata.MetadataUpdater", {
    ApplyUpdateEnabled: () => 0,
    GetApplyUpdateCapabilities: () => "",
    ApplyUpdate_internal() {
      throw new ManagedError("System.InvalidOperationException", "The assembly cannot be edited or changed.");
    },
  }),
  internalCalls("System.Reflection.RuntimeAssembly", (rt) => {
    const { mirrors } = rt.library;
    const of = (object: number): Assembly => mirrors.assemblyFrom(object);
    const metadataCopies = new Map<Image, number>();
    return {
      GetEntryPoint(self: number) {
        const assembly = of(self);
        const main = assembly instanceof ImageAssembly ? assembly.entryPoint : undefined;
        return main && mirrors.method(main);
      },
      GetExportedTypes: (self: number) => listTypes(rt, of(self).modules(), true),
      GetTopLevelForwardedTypes: (self: number) => mirrors.types(forwardedTypes(of(self))),
      InternalGetReferencedAssemblies: (self: number) => referencedNames(rt, self),
      InternalTryGetRawMetadata(self: number, start: number, length: number) {
        const { image } = of(self).mainModule;
        if (!image) return false;
        const { rva, size } = image.cli.metadata;
        if (!metadataCopies.has(image)) metadataCopies.set(image, permanentBytes(rt, image.readerAt(rva).bytes(size)));
        rt.memory.setWord(start, metadataCopies.get(image)!);
        rt.memory.setWord(length, size);
        return true;
      },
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
