// mono/metadata/image.h. Images can be opened and read before any runtime starts.
import { ImageModule } from "../../../interp/loading/image-module.ts";
import type { Module } from "../../../interp/types/definitions.ts";
import {
  BadImageError,
  DirectoryId,
  formatGuid,
  type Image,
  makeToken,
  openImage,
  type Table,
  TableId,
} from "../../../metadata/index.ts";
import { readPeHeaders } from "../../../metadata/raw/pe.ts";
import { bytes, flag, integer, optionalText, out, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoAssembly, MonoImage, MonoTableInfo } from "../core/handle-kinds.ts";
import type { PeFile } from "../core/handle-targets.ts";
import { Bundles } from "../core/host/search-paths.ts";
import { fileModule, isModule, metadataOf, moduleOf, peFileOf, tableOf, tableWithId } from "../core/images.ts";
import { reporting } from "../core/loading/assemblies.ts";
import { rangeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import type { Out } from "../core/types.ts";
import { free, fresh, reach, unwrap, wrap } from "../core/wrapping.ts";

class OpenImages {
  /** How many times each bare image has been opened and not closed. */
  readonly counts = new Map<MonoImage, number>();
  readonly tables = new WeakMap<Table, MonoTableInfo>();
}

const targetOf = (image: MonoImage): Module | PeFile => unwrap(MonoImage, image, "image");

function isDynamic(image: MonoImage): boolean {
  const target = targetOf(image);
  return isModule(target) && !target.image;
}

function fileOf(target: Module | PeFile): string {
  if (!isModule(target)) return target.file;
  const { assembly, name } = target;
  if (!assembly.location) return target.image?.file ?? name;
  return target === assembly.mainModule ? assembly.location : assembly.location.replace(/[^/]*$/, () => name);
}

const guidOf = (image: Image): string => formatGuid(image.guid(image.tables.Module.get(1, "mvid"))).toUpperCase();

/** The images of loaded assemblies first. */
function knownImages(session: Session, refonly: boolean): MonoImage[] {
  const rt = session.state === "running" ? session.rt : undefined;
  const assemblies = (refonly ? rt?.loader.inspected : rt?.loader.assemblies) ?? [];
  return [
    ...Array.from(assemblies, ({ mainModule }) => wrap(MonoImage, session, mainModule)),
    ...session.service(OpenImages).counts.keys(),
  ];
}

function addReference(image: MonoImage): MonoImage {
  const { counts } = sessionOf(image).service(OpenImages);
  if (!isModule(targetOf(image))) counts.set(image, (counts.get(image) ?? 0) + 1);
  return image;
}

function openFile(fname: string, status: Out<number>, refonly: boolean): MonoImage | null {
  const session = currentSession();
  const path = session.ownHost.files.resolve(text(fname, "fname"));
  const open = (): MonoImage | undefined => {
    const known = knownImages(session, flag(refonly, "refonly")).find((image) => fileOf(targetOf(image)) === path);
    const data = known ? undefined : (session.service(Bundles).find(path) ?? session.ownHost.files.readFile(path));
    return known ?? (data && wrap(MonoImage, session, openImage(data, path)));
  };
  const image = reporting(status, open);
  return image ? addReference(image) : null;
}

export const mono_image_open = checked("mono_image_open", (fname: string, status?: Out<number>): MonoImage | null =>
  openFile(fname, status, false),
);

export const mono_image_open_full = checked("mono_image_open_full", openFile);

/** Opens a native executable too. That has sections, but no metadata. */
export const mono_pe_file_open = checked(
  "mono_pe_file_open",
  (fname: string, status?: Out<number>): MonoImage | null => {
    const session = currentSession();
    const file = session.ownHost.files.resolve(text(fname, "fname"));
    const open = (): PeFile | undefined => {
      const data = session.ownHost.files.readFile(file);
      try {
        return data && openImage(data, file);
      } catch (error) {
        if (!(error instanceof BadImageError) || error.reason !== "native") throw error;
        return { file, bytes: data!, pe: readPeHeaders(data!, file, false) };
      }
    };
    return wrap(MonoImage, session, reporting(status, open));
  },
);

/** The bytes are always copied: an image must not change under the runtime. */
function openData(
  data: Uint8Array,
  data_len: number | undefined,
  status: Out<number>,
  name?: string | null,
): MonoImage | null {
  const session = currentSession();
  const copy = new Uint8Array(
    bytes(data, "data").subarray(0, integer(data_len ?? data.length, "data_len", 0, data.length)),
  );
  const image = wrap(
    MonoImage,
    session,
    reporting(status, () => openImage(copy, optionalText(name, "name"))),
  );
  return image && addReference(image);
}

export const mono_image_open_from_data = checked(
  "mono_image_open_from_data",
  (data: Uint8Array, data_len?: number, _need_copy?: boolean, status?: Out<number>): MonoImage | null =>
    openData(data, data_len, status),
);

export const mono_image_open_from_data_full = checked(
  "mono_image_open_from_data_full",
  (data: Uint8Array, data_len: number, _need_copy: boolean, status: Out<number>, _refonly: boolean): MonoImage | null =>
    openData(data, data_len, status),
);

export const mono_image_open_from_data_with_name = checked(
  "mono_image_open_from_data_with_name",
  (
    data: Uint8Array,
    data_len: number,
    _need_copy: boolean,
    status: Out<number>,
    _refonly: boolean,
    name: string | null,
  ): MonoImage | null => openData(data, data_len, status, name),
);

/** The assembly's name, or for a netmodule its own. */
function nameOf(target: Module | PeFile): string {
  if (isModule(target)) return target === target.assembly.mainModule ? target.assembly.name.name : target.name;
  if (!("tables" in target)) return target.file;
  const image = target as Image;
  const { Assembly, Module } = image.tables;
  return image.string(Assembly.count > 0 ? Assembly.get(1, "name") : Module.get(1, "name"));
}

function loaded(name: string, refonly: boolean): MonoImage | null {
  text(name, "name");
  return (
    knownImages(currentSession(), flag(refonly, "refonly")).find(
      (image) => fileOf(targetOf(image)) === name || nameOf(targetOf(image)) === name,
    ) ?? null
  );
}

function loadedByGuid(guid: string, refonly: boolean): MonoImage | null {
  const wanted = text(guid, "guid").toUpperCase();

  return (
    knownImages(currentSession(), flag(refonly, "refonly")).find(
      (image) => !isDynamic(image) && guidOf(metadataOf(image)) === wanted,
    ) ?? null
  );
}

/** `name` is a path, or an assembly's name. */
export const mono_image_loaded = checked("mono_image_loaded", (name: string): MonoImage | null => loaded(name, false));
export const mono_image_loaded_full = checked("mono_image_loaded_full", loaded);
export const mono_image_loaded_by_guid = checked("mono_image_loaded_by_guid", (guid: string): MonoImage | null =>
  loadedByGuid(guid, false),
);
export const mono_image_loaded_by_guid_full = checked("mono_image_loaded_by_guid_full", loadedByGuid);

export const mono_image_addref = checked("mono_image_addref", (image: MonoImage): void => {
  targetOf(image);
  addReference(image);
});

/** The last close frees a bare image. One that has types or an assembly lives as long as its runtime. */
export const mono_image_close = checked("mono_image_close", (image: MonoImage): void => {
  const target = targetOf(image);
  const { counts } = sessionOf(image).service(OpenImages);
  const remaining = (counts.get(image) ?? 1) - 1;
  if (remaining > 0) return void counts.set(image, remaining);
  counts.delete(image);
  if (!isModule(target)) free(MonoImage, image, "image");
});

const statusTexts = [
  "success",
  "No such file or directory",
  "An assembly was referenced, but could not be found",
  "File does not contain a valid CIL image",
];

export const mono_image_strerror = checked(
  "mono_image_strerror",
  (status: number): string => statusTexts[integer(status, "status", 0, statusTexts.length - 1)],
);

export const mono_image_get_name = checked("mono_image_get_name", (image: MonoImage): string =>
  nameOf(targetOf(image)),
);
export const mono_image_get_filename = checked("mono_image_get_filename", (image: MonoImage): string =>
  fileOf(targetOf(image)),
);
export const mono_image_get_guid = checked("mono_image_get_guid", (image: MonoImage): string =>
  guidOf(metadataOf(image)),
);
export const mono_image_get_entry_point = checked(
  "mono_image_get_entry_point",
  (image: MonoImage): number => metadataOf(image).cli.entryPointToken,
);

/** Null until the image is loaded as an assembly. */
export const mono_image_get_assembly = checked("mono_image_get_assembly", (image: MonoImage): MonoAssembly | null => {
  const target = targetOf(image);
  if (!isModule(target)) return null;
  const { rt } = sessionOf(image);
  const isLoaded = rt.loader.assemblies.includes(target.assembly) || rt.loader.inspected.has(target.assembly);
  // Profilers hear of an image just before its assembly is listed.
  return reach(
    MonoAssembly,
    isLoaded || !sessionOf(image).service(OpenImages).counts.has(image) ? target.assembly : undefined,
    image,
  );
});

export const mono_image_is_dynamic = checked("mono_image_is_dynamic", isDynamic);

/** Gives a view of the file, and stores its length in `size`. Null for none. */
function sized(view: Uint8Array | undefined, size: Out<number>): Uint8Array | null {
  out(size, "size").value = view?.length ?? 0;
  return view?.length ? view : null;
}

/** `offset` is from a ManifestResource row. */
export const mono_image_get_resource = checked(
  "mono_image_get_resource",
  (image: MonoImage, offset: number, size?: Out<number>): Uint8Array | null => {
    const metadata = metadataOf(image);
    const content = integer(offset, "offset") + 4 > metadata.cli.resources.size ? undefined : metadata.resource(offset);
    return sized(content, size) ?? content ?? null;
  },
);

export const mono_image_get_public_key = checked(
  "mono_image_get_public_key",
  (image: MonoImage, size?: Out<number>): Uint8Array | null => {
    const metadata = metadataOf(image);
    const { Assembly } = metadata.tables;
    return sized(Assembly.count > 0 ? metadata.blob(Assembly.get(1, "publicKey")) : undefined, size);
  },
);

export const mono_image_get_strong_name = checked(
  "mono_image_get_strong_name",
  (image: MonoImage, size?: Out<number>): Uint8Array | null => {
    const metadata = metadataOf(image);
    const signature = metadata.cli.strongNameSignature;
    return sized(signature.rva ? metadata.dataAt(signature.rva, signature.size) : undefined, size);
  },
);

export const mono_image_strong_name_position = checked(
  "mono_image_strong_name_position",
  (image: MonoImage, size?: Out<number>): number => {
    const metadata = metadataOf(image);
    const signature = metadata.cli.strongNameSignature;
    out(size, "size").value = signature.size;
    return signature.rva ? metadata.rvaToOffset(signature.rva) : 0;
  },
);

export const mono_image_has_authenticode_entry = checked(
  "mono_image_has_authenticode_entry",
  (image: MonoImage): boolean => peFileOf(image).pe.directories[DirectoryId.Certificate].rva !== 0,
);

/** The file's bytes from an RVA to the end of its section. */
function mapRva(image: MonoImage, rva: number): { start: number; end: number } | undefined {
  integer(rva, "rva");
  const section = peFileOf(image).pe.sections.find(
    ({ virtualAddress, rawSize }) => rva >= virtualAddress && rva < virtualAddress + rawSize,
  );
  return (
    section && { start: section.rawOffset + rva - section.virtualAddress, end: section.rawOffset + section.rawSize }
  );
}

export const mono_image_rva_map = checked("mono_image_rva_map", (image: MonoImage, rva: number): Uint8Array | null => {
  const range = mapRva(image, rva);
  return range ? peFileOf(image).bytes.subarray(range.start, range.end) : null;
});

/** The file offset of an RVA, or 0xffffffff. */
export const mono_cli_rva_image_map = checked(
  "mono_cli_rva_image_map",
  (image: MonoImage, rva: number): number => mapRva(image, rva)?.start ?? 0xffffffff,
);

/** Sections are always in memory, so these two tell only whether there is one. */
export const mono_image_ensure_section = checked(
  "mono_image_ensure_section",
  (image: MonoImage, section: string): boolean =>
    peFileOf(image).pe.sections.some(({ name }) => name === text(section, "section")),
);

export const mono_image_ensure_section_idx = checked(
  "mono_image_ensure_section_idx",
  (image: MonoImage, section: number): boolean => integer(section, "section") < peFileOf(image).pe.sections.length,
);

/** `fileidx` is a row of the File table. */
export const mono_image_load_file_for_image = checked(
  "mono_image_load_file_for_image",
  (image: MonoImage, fileidx: number): MonoImage | null =>
    reach(MonoImage, fileModule(moduleOf(image), fileidx, "fileidx"), image),
);

/** `idx` is a row of the ModuleRef table. Null if that names a native library. */
export const mono_image_load_module = checked(
  "mono_image_load_module",
  (image: MonoImage, idx: number): MonoImage | null => {
    const module = moduleOf(image);
    if (!(module instanceof ImageModule)) return null;
    const { ModuleRef, ImplMap } = module.image.tables;
    if (integer(idx, "idx") === 0 || idx > ModuleRef.count)
      throw rangeError(`idx ${idx} is out of range: the ModuleRef table has ${ModuleRef.count} rows`);
    return ImplMap.findFirst("importScope", idx)
      ? null
      : reach(MonoImage, module.resolveModuleRef(makeToken(TableId.ModuleRef, idx)), image);
  },
);

export const mono_image_get_table_info = checked(
  "mono_image_get_table_info",
  (image: MonoImage, table_id: number): MonoTableInfo => {
    const table = tableWithId(metadataOf(image), table_id, "table_id");
    const { tables } = sessionOf(image).service(OpenImages);
    if (!tables.has(table)) tables.set(table, fresh(MonoTableInfo, sessionOf(image), { table, image }));
    return tables.get(table)!;
  },
);

export const mono_image_get_table_rows = checked(
  "mono_image_get_table_rows",
  (image: MonoImage, table_id: number): number => tableWithId(metadataOf(image), table_id, "table_id").count,
);

export const mono_table_info_get_rows = checked(
  "mono_table_info_get_rows",
  (table: MonoTableInfo): number => tableOf(table, "table").table.count,
);
