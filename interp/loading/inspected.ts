// The assemblies that were loaded for reflection only. No reference resolves to one, and none of their code runs.
import type { AssemblyName, Image } from "../../metadata/index.ts";
import type { Assembly } from "../types/definitions.ts";
import { ImageAssembly } from "./assembly.ts";
import { identity, type Loader } from "./loader.ts";

export class InspectedAssemblies implements Iterable<Assembly> {
  private readonly all = new Set<Assembly>();

  constructor(private readonly loader: Loader) {}

  [Symbol.iterator](): Iterator<Assembly> {
    return this.all.values();
  }

  has(assembly: Assembly): boolean {
    return this.all.has(assembly);
  }

  find(name: AssemblyName): Assembly | undefined {
    return [...this.all].find((assembly) => identity(assembly.name) === identity(name));
  }

  /** As in Mono, the first assembly of each name stands for all later ones, and the core library for itself. */
  add(image: Image, location: string): Assembly {
    const { corlib } = this.loader.system;
    if (location === corlib.location) return corlib;
    const fresh = new ImageAssembly(this.loader, image, location);
    const assembly = this.find(fresh.name) ?? fresh;
    this.all.add(assembly);
    return assembly;
  }

  /** Undefined if there is no such file. */
  open(path: string): Assembly | undefined {
    const image = this.loader.readImage(path);
    return image && this.add(image, this.loader.files.resolve(path));
  }
}
