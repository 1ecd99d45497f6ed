// A runtime for hosts that want ordinary JavaScript values rather than Mono's handles.
import { findNamedType } from "../../../interp/library/common/reflection/values/type-names.ts";
import { directoryOf } from "../../../interp/loading/loader.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { openImage, parseAssemblyName, parseTypeName, TypeAttributes } from "../../../metadata/index.ts";
import { text, texts } from "../core/arguments.ts";
import { functionTable, Libraries } from "../core/calls/libraries.ts";
import { checked, checkedAsync, checkedFor } from "../core/checked.ts";
import { MonoAssembly, MonoClass, type MonoDomain } from "../core/handle-kinds.ts";
import { openAssembly } from "../core/loading/assemblies.ts";
import { mismatch, Misuse, rangeError, typeError } from "../core/misuse.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { sessionOf } from "../core/opaque.ts";
import type { Session } from "../core/session.ts";
import { startRuntime, stopRuntime } from "../core/startup/lifecycle.ts";
import { runMainAsync } from "../core/startup/program.ts";
import type { HostFunction, InitOptions } from "../core/types.ts";
import { assemblyOf, checkDomain, classOf, wrap } from "../core/wrapping.ts";
import { handleBehind, Proxies, typeArgument } from "./proxies.ts";

/* eslint-disable @typescript-eslint/no-explicit-any -- members are known only at run time */
/** A managed object. Its public methods, properties and fields go by their own names. */
export type ManagedObject = Record<string, any>;

/** A managed class: its constructors and its public static members. */
export interface ManagedClass extends ManagedObject {
  new (...args: unknown[]): any;
  readonly prototype: object;
}
/* eslint-enable @typescript-eslint/no-explicit-any */

export interface ManagedAssembly {
  readonly handle: MonoAssembly;
  /** A class by its full name, such as "Shapes.Circle" or "Shapes.Outer+Inner". A generic one takes its type arguments. */
  type(name: string, ...typeArguments: ManagedClass[]): ManagedClass;
  /** Runs its Main while the event loop goes on, and gives the exit status. */
  run(...args: string[]): Promise<number>;
}

export interface ManagedRuntime {
  /** For the mono_* functions. */
  readonly domain: MonoDomain;
  /** Takes a path, the name of an assembly of the class library, or bytes. */
  load(source: string | Uint8Array): ManagedAssembly;
  /** Like an assembly's `type`, among all that are loaded. */
  type(name: string, ...typeArguments: ManagedClass[]): ManagedClass;
  /** Gives functions to the DllImports of a library. */
  provide(library: string, functions: Readonly<Record<string, HostFunction>>): void;
  /** The ordinary value for a handle of the mono_* functions. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- members are known only at run time
  wrap(handle: MonoObject | MonoClass | null): any;
  /** Like mono_jit_cleanup, but it may be called twice. */
  dispose(): void;
}

/** The public classes that differ from `name` only in namespace, case or number of type arguments. It loads none. */
function similarClasses(scopes: readonly Assembly[], name: string): string[] {
  const stem = (text: string): string => text.replace(/^.*[.+/]|`.*/gs, "").toLowerCase();
  const found: string[] = [];
  for (const { image } of scopes.map(({ mainModule }) => mainModule)) {
    for (let row = 1; image && row <= image.tables.TypeDef.count; row++) {
      const { TypeDef } = image.tables;
      const own = image.string(TypeDef.get(row, "name"));
      const isPublic = (TypeDef.get(row, "flags") & TypeAttributes.VisibilityMask) === TypeAttributes.Public;
      if (isPublic && stem(own) === stem(name))
        found.push([image.string(TypeDef.get(row, "namespace")), own].filter(Boolean).join("."));
    }
  }
  return found;
}

function findType(session: Session, scopes: readonly Assembly[], name: string, args: readonly unknown[]): ManagedClass {
  const { rt } = session;
  const typeArgs = args.map((arg, i) => typeArgument(session, arg, i));
  const fullName = text(name, "name").includes("`") || typeArgs.length === 0 ? name : `${name}\`${typeArgs.length}`;
  const type = findNamedType(rt, parseTypeName(fullName), { scopes });
  if (!type) {
    const searched = scopes.map((assembly) => assembly.name.name).join(", ");
    const similar = similarClasses(scopes, name).join(", ");
    throw rangeError(`there is no class ${fullName} in ${searched}${similar && `; there is ${similar}`}`);
  }
  if (type.isGenericDefinition && type.typeArgs.length !== typeArgs.length)
    throw typeError(`${type} takes ${type.typeArgs.length} type arguments`);
  return session.service(Proxies).classFor(typeArgs.length > 0 ? rt.types.instantiate(type, typeArgs) : type);
}

function loadAssembly(session: Session, source: string | Uint8Array): Assembly {
  const { loader, library } = session.unrestricted;
  if (source instanceof Uint8Array) return loader.add(openImage(new Uint8Array(source)));
  if (typeof source !== "string") throw mismatch("source", "a path, an assembly's name or a Uint8Array", source);
  const isPath = /[\\/]|\.(dll|exe)$/i.test(source);
  const assembly = isPath ? openAssembly(session, source) : loader.load(parseAssemblyName(source));
  if (!assembly) throw new Misuse(Error, isPath ? `cannot read ${source}` : `there is no assembly named ${source}`);
  if (isPath && loader.applicationBase === undefined) {
    library.configureApplication(assembly.location);
    loader.applicationBase = directoryOf(assembly.location);
  }
  return assembly;
}

function managedAssembly(handle: MonoAssembly): ManagedAssembly {
  const session = sessionOf(handle);
  const target = (): Assembly => assemblyOf(handle, "the assembly");
  return {
    handle,
    type: checkedFor(handle, "type", (name: string, ...args: ManagedClass[]) =>
      findType(session, [target()], name, args),
    ),
    run: checkedAsync("run", async (...args: string[]) =>
      runMainAsync(session, target(), [target().name.name, ...texts(args, "args")]),
    ),
  };
}

/** Starts a new runtime, which becomes the current one. */
export const createRuntime = checked("createRuntime", (options: InitOptions = {}): ManagedRuntime => {
  const domain = startRuntime("cilvm", options);
  const session = sessionOf(domain);
  const method = <Args extends unknown[], Result>(name: string, work: (...args: Args) => Result): typeof work =>
    checkedFor(domain, name, (...args: Args) => {
      checkDomain(domain, "it");
      return work(...args);
    });
  return {
    domain,
    load: method("load", (source: string | Uint8Array) =>
      managedAssembly(wrap(MonoAssembly, session, loadAssembly(session, source))),
    ),
    type: method("type", (name: string, ...args: ManagedClass[]) =>
      findType(session, [...session.rt.loader.assemblies], name, args),
    ),
    provide: method("provide", (library: string, functions: Readonly<Record<string, HostFunction>>) =>
      session.service(Libraries).register(text(library, "library"), functionTable(functions, "functions")),
    ),
    wrap: method("wrap", (handle: MonoObject | MonoClass | null) => {
      const proxies = session.service(Proxies);
      return handle instanceof MonoClass
        ? proxies.classFor(classOf(handle, "handle", session))
        : proxies.valueOf(handle);
    }),
    dispose: checked("dispose", () => (session.state === "closed" ? undefined : stopRuntime(session))),
  };
});

// An object is typed `any`, which takes the first overload.
function handleFor(value: ManagedObject & { readonly prototype?: never }): MonoObject;
function handleFor(value: ManagedClass): MonoClass;
function handleFor(value: unknown): MonoObject | MonoClass {
  const handle = handleBehind(value);
  if (!handle) throw mismatch("value", "a managed object or class", value);
  return handle;
}

/** The MonoObject behind a managed object, or the MonoClass behind a managed class. */
export const handleOf = checked("handleOf", handleFor);
