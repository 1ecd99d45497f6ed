// mono/metadata/assembly.h: where assemblies come from. Folders, bundles and hooks.
import { directoryOf } from "../../../interp/loading/loader.ts";
import { bytes, callback, integer, list, optionalText, text } from "../core/arguments.ts";
import { AssemblyConfigs } from "../core/calls/dll-maps.ts";
import { checked } from "../core/checked.ts";
import type { MonoAssembly, MonoAssemblyName } from "../core/handle-kinds.ts";
import { Bundles, Directories, splitSearchPath } from "../core/host/search-paths.ts";
import { AssemblyHooks, type SearchStage } from "../core/loading/hooks.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { assemblyOf } from "../core/wrapping.ts";

export const mono_install_assembly_load_hook = checked(
  "mono_install_assembly_load_hook",
  <Data>(func: (assembly: MonoAssembly, user_data: Data) => void, user_data?: Data): void => {
    callback(func, "func");
    currentSession()
      .service(AssemblyHooks)
      .onLoad.push((assembly) => func(assembly, user_data as Data));
  },
);

export const mono_assembly_invoke_load_hook = checked("mono_assembly_invoke_load_hook", (ass: MonoAssembly): void => {
  const assembly = assemblyOf(ass, "ass");
  for (const hook of sessionOf(ass).unrestricted.loader.onLoad) hook(assembly);
});

export type MonoAssemblySearchFunc<Data> = (
  aname: MonoAssemblyName,
  user_data: Data,
) => MonoAssembly | null | undefined;

export type MonoAssemblyPreLoadFunc<Data> = (
  aname: MonoAssemblyName,
  assemblies_path: string[],
  user_data: Data,
) => MonoAssembly | null | undefined;

function searchInstaller(
  name: string,
  stage: SearchStage,
  refonly: boolean,
): <Data>(func: MonoAssemblySearchFunc<Data>, user_data?: Data) => void {
  return checked(name, <Data>(func: MonoAssemblySearchFunc<Data>, user_data?: Data) => {
    callback(func, "func");
    currentSession()
      .service(AssemblyHooks)
      .add(stage, refonly, (aname) => func(aname, user_data as Data));
  });
}

function preloadInstaller(
  name: string,
  refonly: boolean,
): <Data>(func: MonoAssemblyPreLoadFunc<Data>, user_data?: Data) => void {
  return checked(name, <Data>(func: MonoAssemblyPreLoadFunc<Data>, user_data?: Data) => {
    const session = currentSession();
    callback(func, "func");
    session
      .service(AssemblyHooks)
      .add("preload", refonly, (aname) => func(aname, [...session.rt.loader.searchPath], user_data as Data));
  });
}

/** Asked for an assembly that is not loaded, before the preload hooks and the disk. */
export const mono_install_assembly_search_hook = searchInstaller("mono_install_assembly_search_hook", "search", false);
export const mono_install_assembly_refonly_search_hook = searchInstaller(
  "mono_install_assembly_refonly_search_hook",
  "search",
  true,
);
export const mono_install_assembly_preload_hook = preloadInstaller("mono_install_assembly_preload_hook", false);
export const mono_install_assembly_refonly_preload_hook = preloadInstaller(
  "mono_install_assembly_refonly_preload_hook",
  true,
);
/** Asked for an assembly that nothing else has found. */
export const mono_install_assembly_postload_search_hook = searchInstaller(
  "mono_install_assembly_postload_search_hook",
  "postload",
  false,
);
export const mono_install_assembly_postload_refonly_search_hook = searchInstaller(
  "mono_install_assembly_postload_refonly_search_hook",
  "postload",
  true,
);

export interface MonoBundledAssembly {
  /** A file name, such as "Library.dll". */
  readonly name: string;
  readonly data: Uint8Array;
  readonly size?: number;
}

const prefix = (data: Uint8Array, size: number | undefined, argument: string): Uint8Array =>
  bytes(data, argument).slice(
    0,
    size === undefined ? undefined : integer(size, `the size of ${argument}`, 0, data.length),
  );

/** They are found before any file on disk, whatever folder is asked for. The core library may be among them. */
export const mono_register_bundled_assemblies = checked(
  "mono_register_bundled_assemblies",
  (assemblies: readonly (MonoBundledAssembly | null)[]): void => {
    const given = list(assemblies, "assemblies").filter((entry) => entry !== null);
    const files = given.map(
      (entry, i) =>
        [text(entry?.name, `assemblies[${i}].name`), prefix(entry.data, entry.size, `assemblies[${i}].data`)] as const,
    );
    for (const [name, data] of files) currentSession().service(Bundles).files.set(name, data);
  },
);

/** The symbols are those of a .mdb or of a portable .pdb. */
export const mono_register_symfile_for_assembly = checked(
  "mono_register_symfile_for_assembly",
  (assembly_name: string, raw_contents: Uint8Array, size?: number): void => {
    const data = prefix(raw_contents, size, "raw_contents");
    const isPortable = String.fromCharCode(...data.subarray(0, 4)) === "BSJB";
    const name = text(assembly_name, "assembly_name");
    currentSession()
      .service(Bundles)
      .files.set(isPortable ? name.replace(/(\.dll|\.exe)?$/i, ".pdb") : `${name}.mdb`, data);
  },
);

/** `assembly_name` is a file name, and `config_xml` holds its dllmap entries. */
export const mono_register_config_for_assembly = checked(
  "mono_register_config_for_assembly",
  (assembly_name: string, config_xml: string): void => {
    currentSession()
      .service(AssemblyConfigs)
      .byFileName.set(text(assembly_name, "assembly_name"), text(config_xml, "config_xml"));
  },
);

/** Takes the place of MONO_PATH. The folders are separated by ":" or ";". */
export const mono_set_assemblies_path = checked("mono_set_assemblies_path", (path: string): void => {
  const session = currentSession();
  const folders = (session.service(Directories).assemblies = splitSearchPath(text(path, "path")));
  if (session.state !== "running") return;
  for (const folder of folders) session.rt.host.files.admit?.(folder);
  session.rt.loader.searchPath.splice(0, Infinity, ...(session.options.assemblyPath ?? []), ...folders);
});

/** The class library is looked for in `root_dir`/mono/4.5 when the runtime starts. */
export const mono_assembly_setrootdir = checked("mono_assembly_setrootdir", (root_dir: string): void => {
  currentSession().service(Directories).root = text(root_dir, "root_dir");
});

function rootDirectory(session: Session): string {
  const library = session.state === "running" ? session.rt.loader.classLibrary : session.ownHost.classLibraries[0];
  return session.service(Directories).root ?? directoryOf(directoryOf(library ?? ""));
}

export const mono_assembly_getrootdir = checked("mono_assembly_getrootdir", (): string =>
  rootDirectory(currentSession()),
);

/** Null stands for the default. */
export const mono_set_dirs = checked(
  "mono_set_dirs",
  (assembly_dir: string | null, config_dir: string | null): void => {
    Object.assign(currentSession().service(Directories), {
      root: optionalText(assembly_dir, "assembly_dir"),
      config: optionalText(config_dir, "config_dir"),
    });
  },
);

/** Goes back to the package's own class library. */
export const mono_set_rootdir = checked("mono_set_rootdir", (): void => {
  Object.assign(currentSession().service(Directories), { root: undefined, config: undefined });
});
