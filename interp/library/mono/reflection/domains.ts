// The internal calls of System.AppDomain.
import { argumentNull, ManagedError, notSupported } from "../../../errors.ts";
import { call } from "../../../execute/steps.ts";
import type { ImageAssembly } from "../../../loading/assembly.ts";
import { internalCalls } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";

/** The names under which GetData gives fields of the AppDomainSetup. */
const setupData = new Map([
  ["APPBASE", "application_base"],
  ["APP_CONFIG_FILE", "configuration_file"],
  ["APP_NAME", "application_name"],
  ["DYNAMIC_BASE", "dynamic_base"],
  ["CACHE_BASE", "cache_path"],
  ["PRIVATE_BINPATH", "private_bin_path"],
  ["BINPATH_PROBE_ONLY", "private_bin_path_probe"],
  ["SHADOW_COPY_DIRS", "shadow_copy_directories"],
  ["FORCE_CACHE_INSTALL", "shadow_copy_files"],
]);

export const domains = internalCalls("System.AppDomain", (rt: MonoParts) => {
  const { objects, types, heap } = rt;
  const { domain } = rt.library;
  const { mirrors } = rt.library;
  /** GC handles. */
  const data = new Map<string, number>();
  const unsupported = (): never => {
    throw notSupported("further AppDomains");
  };
  return {
    getCurDomain: () => domain.object,
    getRootDomain: () => domain.object,
    getSetup: () => domain.setup,
    getFriendlyName: () =>
      rt.library.program.domainName ?? rt.library.program.assembly?.location.replace(/.*\//s, "") ?? "DefaultDomain",
    GetAssemblies(_self: number, inspected: boolean) {
      const list = inspected ? [...rt.loader.inspected] : rt.loader.assemblies;
      return objects.vectorFrom(
        "System.Reflection.Assembly",
        list.map((assembly) => mirrors.assembly(assembly)),
      );
    },
    GetData(_self: number, name: string | null) {
      if (name === null) throw argumentNull("name");
      const field = setupData.get(name);
      return field ? objects.get(domain.setup, field) : heap.handles.get(data.get(name) ?? 0);
    },
    SetData(_self: number, name: string | null, value: number) {
      if (name === null) throw argumentNull("name");
      if (data.has(name)) heap.handles.set(data.get(name)!, value);
      else data.set(name, heap.handles.create(value));
    },
    *ExecuteAssembly(_self: number, assembly: number, args: number) {
      const main = (mirrors.assemblyFrom(assembly) as ImageAssembly).entryPoint!;
      const passed = main.signature.params.length > 0 ? [args || objects.newVector(types.string, 0)] : [];
      return (yield* call(main, ...passed)) ?? 0;
    },
    InternalGetContext: () => domain.context,
    InternalGetDefaultContext: () => domain.context,
    InternalSetContext(context: number) {
      if (context !== domain.context) throw notSupported("remoting contexts");
      return context;
    },
    InternalGetProcessGuid: (fresh: string) => fresh,
    InternalIsFinalizingForUnload: () => false,
    InternalUnload() {
      throw new ManagedError("System.CannotUnloadAppDomainException", "The default appdomain can not be unloaded.");
    },
    createDomain: unsupported,
    InternalSetDomain: unsupported,
    InternalSetDomainByID: unsupported,
    InternalPushDomainRef: unsupported,
    InternalPushDomainRefByID: unsupported,
    InternalPopDomainRef: unsupported,
  };
});
