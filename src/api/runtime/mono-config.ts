// mono/metadata/mono-config.h
import { optionalText, text } from "../core/arguments.ts";
import { AssemblyConfigs, platformOf, readDllMappings } from "../core/calls/dll-maps.ts";
import { Libraries } from "../core/calls/libraries.ts";
import { checked } from "../core/checked.ts";
import type { MonoImage } from "../core/handle-kinds.ts";
import { Directories } from "../core/host/search-paths.ts";
import { moduleOf } from "../core/images.ts";
import { Misuse } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";

function configDirectory(session: Session): string {
  return session.service(Directories).config ?? session.ownHost.environment.MONO_CFG_DIR ?? "/etc";
}

function parse(session: Session, xml: string | Uint8Array, source: string): void {
  session.service(Libraries).map(readDllMappings(session, xml, source));
}

/** With null it reads the file that MONO_CONFIG names, or else mono/config in the configuration folder if that exists. */
export const mono_config_parse = checked("mono_config_parse", (filename: string | null = null): void => {
  const session = currentSession();
  const named = optionalText(filename, "filename") ?? session.ownHost.environment.MONO_CONFIG;
  const path = named ?? `${configDirectory(session)}/mono/config`;
  const bytes = session.ownHost.files.readFile(path);
  if (bytes) parse(session, bytes, path);
  else if (named !== undefined) throw new Misuse(Error, `cannot read ${path}`);
});

export const mono_config_parse_memory = checked("mono_config_parse_memory", (buffer: string): void =>
  parse(currentSession(), text(buffer, "buffer"), "mono_config_parse_memory: buffer"),
);

/** Reads the assembly's own configuration now, rather than at its first P/Invoke. */
export const mono_config_for_assembly = checked("mono_config_for_assembly", (assembly: MonoImage): void => {
  const module = moduleOf(assembly, "assembly");
  sessionOf(assembly).service(Libraries).configure(module.assembly);
});

export const mono_config_string_for_assembly_file = checked(
  "mono_config_string_for_assembly_file",
  (filename: string): string | null =>
    currentSession().service(AssemblyConfigs).byFileName.get(text(filename, "filename")) ?? null,
);

export const mono_get_config_dir = checked("mono_get_config_dir", (): string => configDirectory(currentSession()));

export const mono_set_config_dir = checked("mono_set_config_dir", (dir: string | null): void => {
  currentSession().service(Directories).config = optionalText(dir, "dir");
});

export const mono_config_get_os = checked("mono_config_get_os", (): string => platformOf(currentSession()).os);
export const mono_config_get_cpu = checked("mono_config_get_cpu", (): string => platformOf(currentSession()).cpu);
export const mono_config_get_wordsize = checked(
  "mono_config_get_wordsize",
  (): string => platformOf(currentSession()).wordsize,
);
