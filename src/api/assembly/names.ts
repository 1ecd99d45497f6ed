// mono/metadata/assembly.h: assembly names.
import {
  type AssemblyName,
  formatAssemblyName,
  makeToken,
  parseAssemblyName,
  readAssemblyName,
  TableId,
} from "../../../metadata/index.ts";
import { formatBytes } from "../../../metadata/text.ts";
import { out, position, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { type MonoAssembly, MonoAssemblyName, type MonoImage } from "../core/handle-kinds.ts";
import { metadataOf } from "../core/images.ts";
import type { Out } from "../core/types.ts";
import { assemblyNameOf, assemblyOf, free, nameHandle } from "../core/wrapping.ts";

function parse(name: string): MonoAssemblyName | null {
  try {
    return nameHandle(parseAssemblyName(text(name, "name")));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** Null for a malformed name. */
export const mono_assembly_name_new = checked("mono_assembly_name_new", parse);
export const mono_assembly_name_parse = checked("mono_assembly_name_parse", parse);

export const mono_assembly_name_free = checked("mono_assembly_name_free", (aname: MonoAssemblyName | null): void => {
  if (aname !== null) free(MonoAssemblyName, aname, "aname");
});

export const mono_assembly_get_name = checked("mono_assembly_get_name", (assembly: MonoAssembly): MonoAssemblyName =>
  nameHandle(assemblyOf(assembly).name),
);

/** Null for a netmodule. */
export const mono_assembly_fill_assembly_name = checked(
  "mono_assembly_fill_assembly_name",
  (image: MonoImage): MonoAssemblyName | null => {
    const metadata = metadataOf(image);
    return metadata.tables.Assembly.count > 0 ? nameHandle(readAssemblyName(metadata)) : null;
  },
);

/** `index` counts from 0. */
export const mono_assembly_get_assemblyref = checked(
  "mono_assembly_get_assemblyref",
  (image: MonoImage, index: number): MonoAssemblyName => {
    const metadata = metadataOf(image);
    const row = position(index, "index", metadata.tables.AssemblyRef.count) + 1;
    return nameHandle(readAssemblyName(metadata, makeToken(TableId.AssemblyRef, row)));
  },
);

export const mono_assembly_name_get_name = checked(
  "mono_assembly_name_get_name",
  (aname: MonoAssemblyName): string => assemblyNameOf(aname).name,
);

/** "" for the neutral culture, and null where the name gives none. */
export const mono_assembly_name_get_culture = checked(
  "mono_assembly_name_get_culture",
  (aname: MonoAssemblyName): string | null => assemblyNameOf(aname).culture ?? null,
);

const versionOf = ({ version = [] }: AssemblyName): number[] => [0, 1, 2, 3].map((i) => version[i] ?? 0);

/** Gives the major version. */
export const mono_assembly_name_get_version = checked(
  "mono_assembly_name_get_version",
  (aname: MonoAssemblyName, minor?: Out<number>, build?: Out<number>, revision?: Out<number>): number => {
    const version = versionOf(assemblyNameOf(aname));
    Object.entries({ minor, build, revision }).forEach(
      ([name, holder], i) => (out(holder, name).value = version[i + 1]),
    );
    return version[0];
  },
);

function tokenOf({ publicKeyToken = new Uint8Array() }: AssemblyName): string | null {
  return formatBytes(publicKeyToken) || null;
}

/** Sixteen hexadecimal digits, as in Mono, or null. */
export const mono_assembly_name_get_pubkeytoken = checked(
  "mono_assembly_name_get_pubkeytoken",
  (aname: MonoAssemblyName): string | null => tokenOf(assemblyNameOf(aname)),
);

/** A culture, version or token counts only where both names have one. */
export const mono_assembly_names_equal = checked(
  "mono_assembly_names_equal",
  (l: MonoAssemblyName, r: MonoAssemblyName): boolean => {
    const [left, right] = [assemblyNameOf(l, "l"), assemblyNameOf(r, "r")].map((name) => [
      name.name,
      name.culture ?? null,
      versionOf(name).some((part) => part !== 0) ? versionOf(name).join() : null,
      tokenOf(name),
    ]);
    return left.every((part, i) => part === null || right[i] === null || part === right[i]);
  },
);

export const mono_stringify_assembly_name = checked(
  "mono_stringify_assembly_name",
  (aname: MonoAssemblyName): string => {
    const name = assemblyNameOf(aname);
    return formatAssemblyName({
      ...name,
      version: versionOf(name),
      culture: name.culture ?? "",
      publicKeyToken: name.publicKeyToken ?? new Uint8Array(),
    });
  },
);
