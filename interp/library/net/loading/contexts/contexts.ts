// AssemblyLoadContexts. The default one is the loader's table of names; any other has a table of its own, which its
// assemblies consult first. A context's handle is the GC handle that the class library made for it.
import { type AssemblyName, formatAssemblyName, type Image } from "../../../../../metadata/index.ts";
import { ManagedError } from "../../../../errors.ts";
import { ImageAssembly } from "../../../../loading/assembly.ts";
import { identity, sameModule } from "../../../../loading/loader.ts";
import type { Assembly } from "../../../../types/definitions.ts";
import type { LibraryParts } from "../../../common/class-library.ts";
import type { LoadEvents } from "./events.ts";

export interface LoadContext {
  /** 0 for the default context. */
  readonly handle: number;
  /** By identity: what it has loaded, and what its Load method and its events have answered. */
  readonly bound: Map<string, Assembly>;
  hasLoaded: boolean;
}

export function missingAssembly(name: string): ManagedError {
  const message = `Could not load file or assembly '${name}'. The system cannot find the file specified.\n`;
  return new ManagedError("System.IO.FileNotFoundException", message, name);
}

export class LoadContexts {
  readonly default: LoadContext = { handle: 0, bound: new Map(), hasLoaded: true };
  /** 0 until the program asks for the default context's object. */
  private defaultHandle = 0;
  private readonly custom = new Map<number, LoadContext>();
  private readonly owners = new Map<Assembly, LoadContext>();
  /** The PDBs that came with assemblies loaded from bytes. */
  readonly givenSymbols = new Map<Image, Uint8Array>();

  constructor(
    private readonly rt: LibraryParts,
    private readonly events: LoadEvents,
  ) {}

  create(handle: number, isDefault: boolean): void {
    if (isDefault) this.defaultHandle = handle;
    else this.custom.set(handle, { handle, bound: new Map(), hasLoaded: false });
  }

  withHandle(handle: number): LoadContext {
    return this.custom.get(handle) ?? this.default;
  }

  of(assembly: Assembly | undefined): LoadContext {
    return (assembly && this.owners.get(assembly)) ?? this.default;
  }

  load(context: LoadContext, name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    return (
      this.findPrivate(context, name) ??
      this.rt.loader.find(name, requester) ??
      this.resolveMissing(context, name, requester)
    );
  }

  findPrivate(context: LoadContext, name: AssemblyName): Assembly | undefined {
    const known = context.bound.get(identity(name));
    if (known || context === this.default || identity(name) === identity(this.rt.types.corlib.name)) return known;
    return this.bind(context, name, this.events.askContext("MonoResolveUsingLoad", context.handle, name));
  }

  resolveMissing(context: LoadContext, name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    const { events } = this;
    const raiseResolving = (handle: number): Assembly | undefined =>
      handle ? events.askContext("MonoResolveUsingResolvingEvent", handle, name) : undefined;
    const findSatellite = (): Assembly | undefined =>
      name.culture && context.handle
        ? events.askContext("MonoResolveUsingResolveSatelliteAssembly", context.handle, name)
        : undefined;
    const found =
      findSatellite() ??
      raiseResolving(this.defaultHandle) ??
      raiseResolving(context.handle) ??
      events.resolveAssembly(name, requester);
    return this.bind(context, name, found);
  }

  /** `location` is "" for an image that came as bytes. */
  add(context: LoadContext, image: Image, location: string): Assembly {
    const { loader, heap, types } = this.rt;
    const assembly = new ImageAssembly(loader, image, location);
    const { name } = assembly;
    const isDefault = context === this.default;
    const isCore = identity(name) === identity(types.corlib.name);
    const twin = isDefault || isCore ? loader.findLoaded(name) : context.bound.get(identity(name));
    if (twin instanceof ImageAssembly && (isCore || this.of(twin) === context)) {
      if (this.of(twin) === context && sameModule(twin, assembly)) return twin;
      const fullName = formatAssemblyName(name);
      const message = `Could not load file or assembly '${fullName}'. Assembly with same name is already loaded`;
      throw new ManagedError("System.IO.FileLoadException", message, fullName);
    }
    if (isDefault) return loader.register(assembly);
    // The library holds a collectible context weakly, and an assembly must keep its own alive.
    if (!context.hasLoaded) heap.handles.create(heap.handles.get(context.handle >>> 1));
    context.hasLoaded = true;
    this.owners.set(assembly, context);
    this.bind(context, name, assembly);
    return loader.register(assembly, "private");
  }

  private bind(context: LoadContext, name: AssemblyName, assembly: Assembly | undefined): Assembly | undefined {
    if (assembly) context.bound.set(identity(name), assembly);
    return assembly;
  }
}
