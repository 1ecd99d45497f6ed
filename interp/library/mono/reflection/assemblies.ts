import { FileAttributes, formatAssemblyName } from "../../../../metadata/index.ts";
import { ImageAssembly } from "../../../loading/assembly.ts";
import { directoryOf } from "../../../loading/loader.ts";
import type { Assembly } from "../../../types/definitions.ts";
import { callers } from "../../common/callers.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { fileUrl } from "../../common/reflection/assembly-names.ts";
import { listTypes } from "../../common/reflection/modules.ts";
import { namesIn } from "../../common/reflection/resources.ts";

export const monoAssemblies = [
  internalCalls("System.Reflection.Assembly", (rt) => {
    const { mirrors } = rt.library;
    return {
      GetTypes: (self: number, exportedOnly: boolean) =>
        listTypes(rt, mirrors.assemblyFrom(self).modules(), exportedOnly),
      GetEntryAssembly() {
        const { assembly } = rt.library.program;
        return assembly && mirrors.assembly(assembly);
      },
      GetExecutingAssembly() {
        const [caller] = callers(rt);
        return caller && mirrors.assembly(caller.module.assembly);
      },
      /** A call through reflection counts as made by whoever asked for it. */
      GetCallingAssembly() {
        let first: Assembly | undefined;
        for (const { module, owner } of callers(rt)) {
          const isReflection = module.assembly === rt.types.corlib && owner.namespace === "System.Reflection";
          if (first && !isReflection) return mirrors.assembly(module.assembly);
          first ??= module.assembly;
        }
        return first && mirrors.assembly(first);
      },
    };
  }),
  internalCalls("System.Reflection.RuntimeAssembly", (rt) => {
    const { mirrors } = rt.library;
    const of = (object: number): Assembly => mirrors.assemblyFrom(object);
    return {
      get_EntryPoint(self: number) {
        const assembly = of(self);
        const main = assembly instanceof ImageAssembly ? assembly.entryPoint : undefined;
        return main && mirrors.method(main);
      },
      get_ReflectionOnly: (self: number) => rt.loader.inspected.has(of(self)),
      get_code_base(self: number, escapes: boolean) {
        const url = fileUrl(of(self).location || `${rt.loader.applicationBase ?? ""}/${of(self).mainModule.name}`);
        return escapes ? encodeURI(url).replace(/[#?]/g, encodeURIComponent) : url;
      },
      get_location: (self: number) => of(self).location,
      get_fullname: (self: number) => formatAssemblyName(of(self).name),
      InternalImageRuntimeVersion: (self: number) =>
        (of(self).mainModule.image ?? rt.types.corlib.mainModule.image!).runtimeVersion,
      /** With a name, one path or null; without, all of them. */
      GetFilesInternal(self: number, name: string | null, withResources: boolean) {
        const { location, mainModule } = of(self);
        const { image } = mainModule;
        const pathOf = (file: string): string => `${directoryOf(location)}/${file}`;
        const names = namesIn(image, "File");
        if (name !== null) return names.includes(name) ? pathOf(name) : null;
        const hasCode = (row: number): boolean =>
          !(image!.tables.File.get(row, "flags") & FileAttributes.ContainsNoMetaData);
        return rt.objects.vectorFrom(
          rt.types.string,
          names.filter((_, i) => withResources || hasCode(i + 1)).map(pathOf),
        );
      },
      // There is no global assembly cache, no code compiled ahead of time, and no code access security.
      get_global_assembly_cache: () => false,
      GetAotIdInternal: () => false,
      LoadPermissions: () => false,
    };
  }),
];
