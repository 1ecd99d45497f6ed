// mono/metadata/appdomain.h. A runtime has one domain; for more, start more runtimes.
import { directoryOf } from "../../../interp/loading/loader.ts";
import { callback, integer, optionalText, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoAppContext, MonoClass, type MonoDomain, MonoImage } from "../core/handle-kinds.ts";
import { baseName } from "../core/host/search-paths.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, setCurrentSession } from "../core/session.ts";
import { startRuntime } from "../core/startup/lifecycle.ts";
import { checkDomain, contextOf, domainOf, RootDomain, unwrap, wrap } from "../core/wrapping.ts";

/** In Mono these three leave out the JIT. Here the runtime can run code all the same. */
export const mono_init = checked("mono_init", (filename: string): MonoDomain =>
  startRuntime(text(filename, "filename"), {}),
);

export const mono_init_from_assembly = checked(
  "mono_init_from_assembly",
  (domain_name: string, filename: string | null): MonoDomain => {
    const path = optionalText(filename, "filename");
    const domain = startRuntime(text(domain_name, "domain_name"), {});
    const { loader, host } = sessionOf(domain).rt;
    if (path !== undefined) loader.applicationBase = directoryOf(host.files.resolve(path));
    return domain;
  },
);

export const mono_init_version = checked(
  "mono_init_version",
  (domain_name: string, version: string | null): MonoDomain => {
    optionalText(version, "version");
    return startRuntime(text(domain_name, "domain_name"), {});
  },
);

function currentDomain(): MonoDomain | null {
  return currentSession().state === "running" ? domainOf(currentSession()) : null;
}

/** Null if no runtime is current. */
export const mono_domain_get = checked("mono_domain_get", currentDomain);
export const mono_get_root_domain = checked("mono_get_root_domain", currentDomain);

export const mono_domain_get_by_id = checked("mono_domain_get_by_id", (domainid: number): MonoDomain | null =>
  integer(domainid, "domainid") === 0 ? currentDomain() : null,
);

export const mono_domain_get_id = checked("mono_domain_get_id", (domain: MonoDomain): number => {
  checkDomain(domain);
  return 0;
});

export const mono_domain_get_friendly_name = checked("mono_domain_get_friendly_name", (domain: MonoDomain): string =>
  baseName(checkDomain(domain).service(RootDomain).name),
);

/** Makes the domain's runtime the current one. */
export const mono_domain_set = checked("mono_domain_set", (domain: MonoDomain, _force?: boolean): boolean => {
  setCurrentSession(checkDomain(domain));
  return true;
});

export const mono_domain_foreach = checked(
  "mono_domain_foreach",
  <Data>(func: (domain: MonoDomain, user_data: Data) => void, user_data?: Data): void => {
    const domain = currentDomain();
    callback(func, "func");
    if (domain) func(domain, user_data as Data);
  },
);

/** Sets the program's base folder, where assemblies are looked for, and its configuration file. */
export const mono_domain_set_config = checked(
  "mono_domain_set_config",
  (domain: MonoDomain, base_dir: string, config_file_name: string): void => {
    const rt = checkDomain(domain).unrestricted;
    text(base_dir, "base_dir");
    text(config_file_name, "config_file_name");
    rt.loader.applicationBase = rt.host.files.resolve(base_dir);
    rt.host.files.admit?.(rt.loader.applicationBase);
    rt.library.configureDomain(base_dir, config_file_name);
  },
);

export const mono_context_get = checked(
  "mono_context_get",
  (): MonoAppContext | null => currentDomain() && contextOf(currentSession()),
);

export const mono_context_get_id = checked("mono_context_get_id", (context: MonoAppContext): number =>
  unwrap(MonoAppContext, context, "context"),
);

export const mono_context_get_domain_id = checked("mono_context_get_domain_id", (context: MonoAppContext): number => {
  unwrap(MonoAppContext, context, "context");
  return 0;
});

export const mono_get_corlib = checked("mono_get_corlib", (): MonoImage =>
  wrap(MonoImage, currentSession(), currentSession().rt.types.corlib.mainModule),
);

function coreClass(name: string, className: string): () => MonoClass {
  return checked(`mono_get_${name}_class`, () =>
    wrap(MonoClass, currentSession(), currentSession().rt.types.core(`System.${className}`)),
  );
}

export const mono_get_object_class = coreClass("object", "Object");
export const mono_get_byte_class = coreClass("byte", "Byte");
export const mono_get_void_class = coreClass("void", "Void");
export const mono_get_boolean_class = coreClass("boolean", "Boolean");
export const mono_get_sbyte_class = coreClass("sbyte", "SByte");
export const mono_get_int16_class = coreClass("int16", "Int16");
export const mono_get_uint16_class = coreClass("uint16", "UInt16");
export const mono_get_int32_class = coreClass("int32", "Int32");
export const mono_get_uint32_class = coreClass("uint32", "UInt32");
export const mono_get_intptr_class = coreClass("intptr", "IntPtr");
export const mono_get_uintptr_class = coreClass("uintptr", "UIntPtr");
export const mono_get_int64_class = coreClass("int64", "Int64");
export const mono_get_uint64_class = coreClass("uint64", "UInt64");
export const mono_get_single_class = coreClass("single", "Single");
export const mono_get_double_class = coreClass("double", "Double");
export const mono_get_char_class = coreClass("char", "Char");
export const mono_get_string_class = coreClass("string", "String");
export const mono_get_enum_class = coreClass("enum", "Enum");
export const mono_get_array_class = coreClass("array", "Array");
export const mono_get_thread_class = coreClass("thread", "Threading.Thread");
export const mono_get_exception_class = coreClass("exception", "Exception");
