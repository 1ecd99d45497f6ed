// The events that the loader raises on AssemblyLoadContext and AppDomain.
import { type AssemblyName, formatAssemblyName } from "../../../../../metadata/index.ts";
import type { Assembly } from "../../../../types/definitions.ts";
import type { Type } from "../../../../types/type.ts";
import type { LibraryParts } from "../../../common/class-library.ts";
import { attempt } from "../../../common/unhandled.ts";

/** As dotnet names an assembly that it cannot find. */
export const completedName = (name: AssemblyName): string =>
  formatAssemblyName({ ...name, culture: name.culture ?? "", publicKeyToken: name.publicKeyToken ?? new Uint8Array() });

export class LoadEvents {
  constructor(private readonly rt: LibraryParts) {}

  private get context(): Type {
    return this.rt.types.core("System.Runtime.Loader.AssemblyLoadContext");
  }

  private hasHandlers(event: string): boolean {
    const { location } = this.context.field(event);
    return location !== 0 && this.rt.memory.word(location) !== 0;
  }

  private ask(method: string, requester: Assembly | undefined, name: string): Assembly | undefined {
    const { mirrors } = this.rt.library;
    const found = this.rt.invoke(
      this.context.method(method),
      requester ? mirrors.assembly(requester) : 0,
      name,
    ) as number;
    return found ? mirrors.assemblyFrom(found) : undefined;
  }

  resolveAssembly(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    return this.hasHandlers("AssemblyResolve")
      ? this.ask("OnAssemblyResolve", requester, completedName(name))
      : undefined;
  }

  /** Calls one of the methods by which a context gives its answer for a name. */
  askContext(method: string, handle: number, name: AssemblyName): Assembly | undefined {
    const found = this.rt.invoke(this.context.method(method), handle, formatAssemblyName(name)) as number;
    return found ? this.rt.library.mirrors.assemblyFrom(found) : undefined;
  }

  resolveType(name: string, requester?: Assembly): Assembly | undefined {
    return this.hasHandlers("TypeResolve") ? this.ask("OnTypeResolve", requester, name) : undefined;
  }

  announce(assembly: Assembly): void {
    const { rt } = this;
    if (this.hasHandlers("AssemblyLoad"))
      rt.run(attempt(this.context.method("OnAssemblyLoad"), rt.library.mirrors.assembly(assembly)));
  }
}
