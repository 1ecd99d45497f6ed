// mono/metadata/assembly.h: loading assemblies.
import { ManagedError } from "../../../interp/errors.ts";
import { ImageAssembly } from "../../../interp/loading/assembly.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { type AssemblyName, makeToken, parseAssemblyName, TableId } from "../../../metadata/index.ts";
import { callback, flag, optionalText, out, position, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoAssembly, type MonoAssemblyName, MonoImage } from "../core/handle-kinds.ts";
import { fileModule, imageModuleOf, metadataOf, moduleOf } from "../core/images.ts";
import { openAssembly, OpenStatus, reporting } from "../core/loading/assemblies.ts";
import { AssemblyHooks } from "../core/loading/hooks.ts";
import { typeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import type { Out } from "../core/types.ts";
import { assemblyNameOf, assemblyOf, reach, wrap } from "../core/wrapping.ts";

function openFile(session: Session, filename: string, refonly: boolean): Assembly | undefined {
  const { loader, host } = session.unrestricted;
  const path = filename.startsWith("file://") ? decodeURIComponent(filename.slice("file://".length)) : filename;
  if (!refonly) return openAssembly(session, path);
  host.files.admit?.(path);
  return loader.inspected.open(path);
}

function open(filename: string, status: Out<number>, refonly: boolean): MonoAssembly | null {
  const session = currentSession();
  return wrap(
    MonoAssembly,
    session,
    reporting(status, () => openFile(session, text(filename, "filename"), flag(refonly, "refonly"))),
  );
}

export const mono_assembly_open = checked(
  "mono_assembly_open",
  (filename: string, status?: Out<number>): MonoAssembly | null => open(filename, status, false),
);

export const mono_assembly_open_full = checked("mono_assembly_open_full", open);

function findByName(
  session: Session,
  name: AssemblyName,
  basedir: string | undefined,
  refonly: boolean,
): Assembly | undefined {
  const { loader } = session.unrestricted;
  const hooks = session.service(AssemblyHooks);
  const inFolders = (folders: readonly (string | undefined)[]): Assembly | undefined =>
    folders
      .flatMap((folder) => (folder === undefined ? [] : [`${folder}/${name.name}.dll`, `${folder}/${name.name}.exe`]))
      .reduce<Assembly | undefined>((found, path) => found ?? openFile(session, path, refonly), undefined);
  const early = (): Assembly | undefined => hooks.ask("search", refonly, name) ?? hooks.ask("preload", refonly, name);
  if (refonly) {
    const folders = [basedir, ...loader.searchPath, loader.applicationBase, loader.classLibrary];
    return loader.inspected.find(name) ?? early() ?? inFolders(folders) ?? hooks.ask("postload", true, name);
  }
  // The loader asks the hooks before this one.
  const beside = (wanted: AssemblyName): Assembly | undefined => (wanted === name ? inFolders([basedir]) : undefined);
  loader.beforeSearch.push(beside);
  try {
    return loader.load(name);
  } finally {
    loader.beforeSearch.splice(loader.beforeSearch.indexOf(beside), 1);
  }
}

function load(
  aname: MonoAssemblyName,
  basedir: string | null | undefined,
  status: Out<number>,
  refonly: boolean,
): MonoAssembly | null {
  const session = currentSession();
  const find = (): Assembly | undefined =>
    findByName(session, assemblyNameOf(aname), optionalText(basedir, "basedir"), flag(refonly, "refonly"));
  return wrap(MonoAssembly, session, reporting(status, find));
}

export const mono_assembly_load = checked(
  "mono_assembly_load",
  (aname: MonoAssemblyName, basedir?: string | null, status?: Out<number>): MonoAssembly | null =>
    load(aname, basedir, status, false),
);

export const mono_assembly_load_full = checked("mono_assembly_load_full", load);

export const mono_assembly_load_with_partial_name = checked(
  "mono_assembly_load_with_partial_name",
  (name: string, status?: Out<number>): MonoAssembly | null => {
    const session = currentSession();
    return wrap(
      MonoAssembly,
      session,
      reporting(status, () => findByName(session, parseAssemblyName(text(name, "name")), undefined, false)),
    );
  },
);

/** As in Mono, an assembly of the same name that is loaded already takes its place. */
function loadFrom(
  image: MonoImage,
  fname: string | null | undefined,
  status: Out<number>,
  refonly: boolean,
): MonoAssembly | null {
  const metadata = metadataOf(image);
  const session = sessionOf(image);
  const { loader, host } = session.unrestricted;
  const name = optionalText(fname, "fname");
  const location = name ? host.files.resolve(name) : "";
  const find = (): Assembly => {
    if (flag(refonly, "refonly")) return loader.inspected.add(metadata, location);
    const { assembly } = moduleOf(image, "image", session, location);
    if (loader.assemblies.includes(assembly)) return assembly;
    return loader.findLoaded(assembly.name) ?? loader.register(assembly);
  };
  return wrap(MonoAssembly, session, reporting(status, find));
}

export const mono_assembly_load_from = checked(
  "mono_assembly_load_from",
  (image: MonoImage, fname?: string | null, status?: Out<number>): MonoAssembly | null =>
    loadFrom(image, fname, status, false),
);

export const mono_assembly_load_from_full = checked("mono_assembly_load_from_full", loadFrom);

function loaded(aname: MonoAssemblyName, refonly: boolean): MonoAssembly | null {
  const session = currentSession();
  const name = assemblyNameOf(aname);
  const found = session.service(AssemblyHooks).ask("search", flag(refonly, "refonly"), name);
  return wrap(
    MonoAssembly,
    session,
    found ?? (refonly ? session.rt.loader.inspected.find(name) : session.rt.loader.findLoaded(name)),
  );
}

export const mono_assembly_loaded = checked("mono_assembly_loaded", (aname: MonoAssemblyName): MonoAssembly | null =>
  loaded(aname, false),
);

export const mono_assembly_loaded_full = checked("mono_assembly_loaded_full", loaded);

export const mono_assembly_invoke_search_hook = checked(
  "mono_assembly_invoke_search_hook",
  (aname: MonoAssemblyName): MonoAssembly | null => loaded(aname, false),
);

/** Whether it could be loaded. */
function loadReference(image: MonoImage, index: number): boolean {
  const module = imageModuleOf(image);
  const token = makeToken(TableId.AssemblyRef, position(index, "index", module.image.tables.AssemblyRef.count) + 1);
  try {
    return reporting(null, () => module.assembly.resolveReference(module, token)) !== undefined;
  } catch (error) {
    if (error instanceof ManagedError) return false;
    throw error;
  }
}

/** `index` counts from 0. As in Mono, a reference that is missing fails only the code that needs it. */
export const mono_assembly_load_reference = checked(
  "mono_assembly_load_reference",
  (image: MonoImage, index: number): void => void loadReference(image, index),
);

export const mono_assembly_load_references = checked(
  "mono_assembly_load_references",
  (image: MonoImage, status?: Out<number>): void => {
    const results = Array.from({ length: metadataOf(image).tables.AssemblyRef.count }, (_, i) =>
      loadReference(image, i),
    );
    out(status, "status").value = results.includes(false) ? OpenStatus.MissingReference : OpenStatus.Ok;
  },
);

/** `idx` is a row of the File table. */
export const mono_assembly_load_module = checked(
  "mono_assembly_load_module",
  (assembly: MonoAssembly, idx: number): MonoImage | null =>
    reach(MonoImage, fileModule(assemblyOf(assembly).mainModule, idx, "idx"), assembly),
);

/** Assemblies live as long as their runtime, so this frees nothing. */
export const mono_assembly_close = checked(
  "mono_assembly_close",
  (assembly: MonoAssembly): void => void assemblyOf(assembly),
);

export const mono_assembly_get_image = checked("mono_assembly_get_image", (assembly: MonoAssembly): MonoImage =>
  reach(MonoImage, assemblyOf(assembly).mainModule, assembly),
);

export const mono_assembly_foreach = checked(
  "mono_assembly_foreach",
  <Data>(func: (assembly: MonoAssembly, user_data: Data) => void, user_data?: Data): void => {
    const session = currentSession();
    const { rt } = session;
    callback(func, "func");
    for (const assembly of [...rt.loader.assemblies, ...rt.loader.inspected])
      func(wrap(MonoAssembly, session, assembly), user_data as Data);
  },
);

/** What Assembly.GetEntryAssembly gives. */
export const mono_assembly_get_main = checked("mono_assembly_get_main", (): MonoAssembly | null =>
  wrap(MonoAssembly, currentSession(), currentSession().rt.library.program.assembly),
);

export const mono_assembly_set_main = checked("mono_assembly_set_main", (assembly: MonoAssembly): void => {
  const target = assemblyOf(assembly);
  if (!(target instanceof ImageAssembly)) throw typeError("assembly is dynamic");
  sessionOf(assembly).rt.library.program.assembly = target;
});
