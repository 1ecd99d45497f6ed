// Where a class comes from: its namespace, and whether its image is the program's or the framework's.
import type * as Mono from "../api/index.ts";

/** As Mono's traces and call specifications spell it: without enclosing types or type arguments. */
export function qualifiedName(mono: typeof Mono, klass: Mono.MonoClass): string {
  const namespace = mono.mono_class_get_namespace(klass);
  return (namespace && `${namespace}.`) + mono.mono_class_get_name(klass);
}

const folderOf = (path: string): string => path.replace(/[^/]*$/, "");

/**
 * The framework's assemblies lie beside corlib, and Mono's also in its Facades or in the cache next to its folder. So may
 * a program.
 */
export function isInClassLibrary(mono: typeof Mono, image: Mono.MonoImage): boolean {
  const main = mono.mono_assembly_get_main();
  if (main && mono.mono_image_get_assembly(image) === main) return false;
  const folder = folderOf(mono.mono_image_get_filename(mono.mono_get_corlib()));
  const file = mono.mono_image_get_filename(image);
  const cache = `${folderOf(folder.slice(0, -1))}gac/`;
  return [folder, `${folder}Facades/`].includes(folderOf(file)) || file.startsWith(cache);
}
