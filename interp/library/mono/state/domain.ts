// The one application domain, and the events that the loader raises on it.
import { type AssemblyName, formatAssemblyName, formatTypeName, type TypeName } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { exceptionObject, pin, type Steps, tryCall } from "../../../execute/steps.ts";
import type { Assembly } from "../../../types/definitions.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { attempt } from "../../common/unhandled.ts";
import { privateFolders } from "../loading/private-paths.ts";

export class Domain {
  private domainObject = 0;
  private setupObject = 0;
  private contextObject = 0;
  /** The folder that the set-up was made with. */
  private base = "";

  constructor(private readonly rt: LibraryParts) {}

  /** The System.AppDomain. It never moves. */
  get object(): number {
    return (this.domainObject ||= this.rt.objects.newPermanent("System.AppDomain"));
  }

  /** The System.AppDomainSetup. It never moves. */
  get setup(): number {
    if (this.setupObject === 0) {
      const { objects, loader, host } = this.rt;
      const base = (this.base = loader.applicationBase ?? host.files.resolve("."));
      const program = this.rt.library.program.assembly?.location;
      this.setupObject = objects.assign(objects.newPermanent("System.AppDomainSetup"), {
        application_base: base.endsWith("/") ? base : `${base}/`,
        configuration_file: program && `${program}.config`,
      });
    }
    return this.setupObject;
  }

  /** Folders under the program's, from AppDomainSetup.PrivateBinPath. */
  privateFolders(): readonly string[] {
    const { objects } = this.rt;
    if (this.setupObject === 0) return [];
    return privateFolders(objects.readString(objects.get(this.setupObject, "private_bin_path")), this.base);
  }

  /** The default remoting context, which is the only one. */
  get context(): number {
    return (this.contextObject ||= this.rt.objects.newPermanent("System.Runtime.Remoting.Contexts.Context"));
  }

  /** The delegate of one of AppDomain's events, or null. */
  handlerOf(event: string): number {
    return this.domainObject && this.rt.objects.get(this.domainObject, event);
  }

  /** Raises an event, if it has handlers. What they throw is dropped, as in Mono. */
  *raise(event: string, eventArgs: () => Steps<number>): Steps {
    const { rt } = this;
    const handlers = pin(rt, this.handlerOf(event));
    if (handlers === 0) return;
    const args = yield* eventArgs();
    yield* attempt(rt.objects.typeOf(handlers).method("Invoke"), handlers, this.object, args);
  }

  /** Raises TypeResolve. */
  resolveType(name: TypeName): Assembly | undefined {
    return this.handlerOf("TypeResolve") ? this.ask("DoTypeResolve", formatTypeName(name)) : undefined;
  }

  resolveAssembly(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    if (!this.handlerOf("AssemblyResolve")) return undefined;
    const asking = requester ? this.rt.library.mirrors.assembly(requester) : 0;
    const found = this.ask("DoAssemblyResolve", formatAssemblyName(name), asking, false);
    if (!found || !this.rt.loader.inspected.has(found)) return found;
    const message = `AssemblyResolveEvent handlers cannot return Assemblies loaded for reflection only: ${name.name}`;
    throw new ManagedError("System.IO.FileNotFoundException", message, name.name);
  }

  private ask(method: string, ...args: unknown[]): Assembly | undefined {
    const { rt } = this;
    const found = rt.invoke(rt.types.core("System.AppDomain").method(method), this.domainObject, ...args) as number;
    return found ? rt.library.mirrors.assemblyFrom(found) : undefined;
  }

  announce(assembly: Assembly): void {
    if (this.handlerOf("AssemblyLoad")) this.rt.run(this.raiseAssemblyLoad(assembly));
  }

  /** As in Mono, a handler that throws does not fail the load. */
  private *raiseAssemblyLoad(assembly: Assembly): Steps {
    const { rt } = this;
    const method = rt.types.core("System.AppDomain").method("DoAssemblyLoad");
    try {
      yield* tryCall(method, this.domainObject, rt.library.mirrors.assembly(assembly));
    } catch (error) {
      yield* exceptionObject(rt, error);
    }
  }
}
