// The one application domain, and the events that the loader raises on it.
import { type AssemblyName, formatAssemblyName, formatTypeName, type TypeName } from "../../../metadata/index.ts";
import { argumentNull, ManagedError, notSupported } from "../../errors.ts";
import { internalCalls } from "../../run/natives.ts";
import { Program } from "../../run/program.ts";
import { call, exceptionObject, type Steps, tryCall } from "../../run/steps.ts";
import type { Runtime } from "../../runtime.ts";
import type { ImageAssembly } from "../../types/assembly.ts";
import type { Assembly } from "../../types/definitions.ts";
import { privateFolders } from "../../types/private-paths.ts";
import { Mirrors } from "./mirrors.ts";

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

export class Domain {
  /** Unless it is set, the name of the program's file. */
  name: string | undefined;
  /** The assemblies that were loaded for reflection only. The loader does not know them. */
  readonly inspected = new Set<Assembly>();
  private domainObject = 0;
  private setupObject = 0;
  private contextObject = 0;

  constructor(private readonly rt: Runtime) {}

  /** The System.AppDomain. It never moves. */
  get object(): number {
    if (this.domainObject === 0) {
      const { objects, loader } = this.rt;
      this.domainObject = objects.newPermanent("System.AppDomain");
      loader.afterSearch.push((name, requester) => this.resolveAssembly(name, requester));
      loader.onLoad.push((assembly) => this.announce(assembly));
    }
    return this.domainObject;
  }

  /** The System.AppDomainSetup. It never moves. */
  get setup(): number {
    if (this.setupObject === 0) {
      const { objects, loader, host } = this.rt;
      const base = loader.applicationBase ?? host.files.resolve(".");
      const program = this.rt.service(Program).assembly?.location;
      this.setupObject = objects.assign(objects.newPermanent("System.AppDomainSetup"), {
        application_base: base.endsWith("/") ? base : `${base}/`,
        configuration_file: program && `${program}.config`,
      });
      loader.privateFolders = () =>
        privateFolders(objects.readString(objects.get(this.setupObject, "private_bin_path")), base);
    }
    return this.setupObject;
  }

  /** The default remoting context, which is the only one. */
  get context(): number {
    return (this.contextObject ||= this.rt.objects.newPermanent("System.Runtime.Remoting.Contexts.Context"));
  }

  /** The delegate of one of AppDomain's events, or null. */
  handlerOf(event: string): number {
    return this.domainObject && this.rt.objects.get(this.domainObject, event);
  }

  /** Raises TypeResolve. */
  readonly resolveType = (name: TypeName): Assembly | undefined =>
    this.handlerOf("TypeResolve") ? this.ask("DoTypeResolve", formatTypeName(name)) : undefined;

  resolveAssembly(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    if (!this.handlerOf("AssemblyResolve")) return undefined;
    const asking = requester ? this.rt.service(Mirrors).assembly(requester) : 0;
    const found = this.ask("DoAssemblyResolve", formatAssemblyName(name), asking, false);
    if (!found || !this.inspected.has(found)) return found;
    const message = `AssemblyResolveEvent handlers cannot return Assemblies loaded for reflection only: ${name.name}`;
    throw new ManagedError("System.IO.FileNotFoundException", message, name.name);
  }

  private ask(method: string, ...args: unknown[]): Assembly | undefined {
    const { rt } = this;
    const found = rt.invoke(rt.types.core("System.AppDomain").method(method), this.domainObject, ...args) as number;
    return found ? rt.service(Mirrors).assemblyFrom(found) : undefined;
  }

  private announce(assembly: Assembly): void {
    if (this.handlerOf("AssemblyLoad")) this.rt.run(this.raiseAssemblyLoad(assembly));
  }

  /** As in Mono, a handler that throws does not fail the load. */
  private *raiseAssemblyLoad(assembly: Assembly): Steps {
    const { rt } = this;
    const method = rt.types.core("System.AppDomain").method("DoAssemblyLoad");
    try {
      yield* tryCall(method, this.domainObject, rt.service(Mirrors).assembly(assembly));
    } catch (error) {
      yield* exceptionObject(rt, error);
    }
  }
}

export const domains = internalCalls("System.AppDomain", (rt) => {
  const { objects, types, heap } = rt;
  const domain = rt.service(Domain);
  const mirrors = rt.service(Mirrors);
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
      domain.name ?? rt.service(Program).assembly?.location.replace(/.*\//s, "") ?? "DefaultDomain",
    GetAssemblies(_self: number, inspected: boolean) {
      const list = inspected ? [...domain.inspected] : rt.loader.assemblies;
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
