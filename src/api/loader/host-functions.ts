// mono/metadata/loader.h: giving JavaScript functions to internal calls and DllImports.
import { callback, optionalText, out, text } from "../core/arguments.ts";
import { InternalCalls } from "../core/calls/internal-calls.ts";
import { functionTable, Libraries } from "../core/calls/libraries.ts";
import { checked } from "../core/checked.ts";
import type { MonoImage, MonoMethod } from "../core/handle-kinds.ts";
import { moduleOf } from "../core/images.ts";
import { rangeError, typeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession } from "../core/session.ts";
import type { HostFunction, MonoDlMappings, Out } from "../core/types.ts";
import { methodOf } from "../core/wrapping.ts";

function addInternalCall(name: string, method: HostFunction): void {
  if (!text(name, "name").includes("::"))
    throw rangeError(`name must look like "Namespace.Class::Method", not "${name}"`);
  currentSession().service(InternalCalls).add(name, callback(method, "method"));
}

/** `name` is "Namespace.Outer/Inner::Method", with "(int,string)" after it for one overload. */
export const mono_add_internal_call = checked("mono_add_internal_call", addInternalCall);

/** There are no thread states to switch between, so this is the same. */
export const mono_dangerous_add_raw_internal_call = checked("mono_dangerous_add_raw_internal_call", addInternalCall);

/** The function that the host has given the method, or null. */
export const mono_lookup_internal_call = checked(
  "mono_lookup_internal_call",
  (method: MonoMethod): HostFunction | null => {
    const target = methodOf(method);
    return sessionOf(method).service(InternalCalls).find(target) ?? null;
  },
);

export const mono_lookup_pinvoke_call = checked(
  "mono_lookup_pinvoke_call",
  (method: MonoMethod, exc_class?: Out<string>, exc_arg?: Out<string>): HostFunction | null => {
    const target = methodOf(method);
    if (!target.def.nativeImport()) throw typeError(`method ${target} is not a P/Invoke`);
    const { found, library, entryPoint, hasLibrary } = sessionOf(method).service(Libraries).find(target);
    out(exc_class, "exc_class").value = found
      ? null
      : hasLibrary
        ? "EntryPointNotFoundException"
        : "DllNotFoundException";
    out(exc_arg, "exc_arg").value = found ? null : hasLibrary ? entryPoint : library;
    return found ?? null;
  },
);

/** Without `func` it maps a whole library, and without `assembly` for every assembly. */
export const mono_dllmap_insert = checked(
  "mono_dllmap_insert",
  (assembly: MonoImage | null, dll: string, func: string | null, tdll: string | null, tfunc: string | null): void => {
    const module = assembly === null ? undefined : moduleOf(assembly, "assembly");
    const mapping = {
      dll: text(dll, "dll"),
      func: optionalText(func, "func"),
      targetDll: optionalText(tdll, "tdll"),
      targetFunc: optionalText(tfunc, "tfunc"),
    };
    (assembly ? sessionOf(assembly) : currentSession()).service(Libraries).map([mapping], module?.assembly);
  },
);

/** Gives JavaScript functions to the DllImports of a library, which may be "__Internal". */
export const mono_dl_register_library = checked(
  "mono_dl_register_library",
  (name: string, mappings: MonoDlMappings): void =>
    currentSession().service(Libraries).register(text(name, "name"), functionTable(mappings, "mappings")),
);
