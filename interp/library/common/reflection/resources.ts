// The resources and files that an assembly's manifest lists.
import { FileAttributes, type Image, type Table, TableId, tokenRow, tokenTable } from "../../../../metadata/index.ts";
import { ImageAssembly } from "../../../loading/assembly.ts";
import type { Assembly, Module } from "../../../types/definitions.ts";
import { internalCalls } from "../native-tables.ts";
import { permanentBytes } from "./values/structs.ts";

/** System.Reflection.ResourceLocation */
const enum Location {
  Embedded = 1,
  InAnotherAssembly = 2,
  InManifestFile = 4,
}

interface Resource {
  readonly location: number;
  readonly assembly?: Assembly;
  readonly fileName?: string;
  /** Where its bytes are, if they are embedded in this assembly. */
  readonly module?: Module;
  readonly offset?: number;
}

export function namesIn(image: Image | undefined, table: "ManifestResource" | "File"): string[] {
  const rows: Table | undefined = image?.tables[table];
  return Array.from({ length: rows?.count ?? 0 }, (_, i) => image!.string(rows!.get(i + 1, "name")));
}

function findResource(assembly: Assembly, name: string): Resource | undefined {
  if (!(assembly instanceof ImageAssembly)) return undefined;
  const { mainModule } = assembly;
  const { image } = mainModule;
  const row = namesIn(image, "ManifestResource").indexOf(name) + 1;
  if (row === 0) return undefined;
  const { offset, implementation } = image.tables.ManifestResource.row(row);
  if (implementation === 0)
    return { location: Location.Embedded | Location.InManifestFile, module: mainModule, offset };
  if (tokenTable(implementation) === TableId.AssemblyRef) {
    const location = Location.InAnotherAssembly | Location.Embedded | Location.InManifestFile;
    return { location, assembly: assembly.resolveReference(mainModule, implementation) };
  }
  const file = image.tables.File.row(tokenRow(implementation));
  const fileName = image.string(file.name);
  if (file.flags & FileAttributes.ContainsNoMetaData) return { location: 0, fileName };
  return { location: Location.Embedded, fileName, module: assembly.moduleNamed(fileName), offset };
}

export const resources = internalCalls("System.Reflection.RuntimeAssembly", (rt) => {
  const { objects, types, memory } = rt;
  const { mirrors } = rt.library;
  const of = (object: number): Assembly => mirrors.assemblyFrom(object);
  /** The copies in linear memory, by the assembly's object and the resource's name. */
  const copies = new Map<string, number>();
  return {
    GetManifestResourceNames: (self: number) =>
      objects.vectorFrom(types.string, namesIn(of(self).mainModule.image, "ManifestResource")),
    GetManifestResourceInfoInternal(self: number, name: string, info: number) {
      const found = findResource(of(self), name);
      if (!found) return false;
      // By position, since the compiler chose the names.
      const [assembly, fileName, location] = objects.typeOf(info).fields;
      objects.set(info, assembly, found.assembly && mirrors.assembly(found.assembly));
      objects.set(info, fileName, found.fileName);
      objects.set(info, location, found.location);
      return true;
    },
    GetManifestResourceInternal(self: number, name: string, size: number, moduleResult: number) {
      const { module, offset } = findResource(of(self), name) ?? {};
      if (!module) return 0;
      const bytes = module.image!.resource(offset!);
      const key = `${self} ${name}`;
      if (!copies.has(key)) copies.set(key, permanentBytes(rt, bytes));
      memory.setWord(size, bytes.length);
      memory.storeReference(moduleResult, mirrors.module(module));
      return copies.get(key);
    },
  };
});
