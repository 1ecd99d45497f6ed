// A runtime for hosts that want ordinary JavaScript values rather than Mono's handles.
import { findNamedType } from "../../../interp/corlib/reflection/type-names.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { directoryOf } from "../../../interp/types/loader.ts";
import { openImage, parseAssemblyName, parseTypeName } from "../../../metadata/index.ts";
import { text, texts } from "../core/arguments.ts";
import { functionTable, Libraries } from "../core/calls/libraries.ts";
import { checked, checkedAsync } from "../core/checked.ts";
import { MonoAssembly, MonoClass, type MonoDomain } from "../core/handles/kinds.ts";
import type { MonoObject } from "../core/handles/mono-object.ts";
import { sessionOf } from "../core/handles/opaque.ts";
import { assemblyOf, checkDomain, classOf, wrap } from "../core/handles/wrapping.ts";
import { openAssembly } from "../core/loading/assemblies.ts";
import { mismatch, Misuse, rangeError, typeError } from "../core/misuse.ts";
import type { Session } from "../core/session.ts";
import { startRuntime, stopRuntime } from "../core/startup/lifecycle.ts";
import { runMainAsync } from "../core/startup/program.ts";
import type { HostFunction, InitOptions } from "../types.ts";
import { handleBehind, Proxies, typeArgument } from "./proxies.ts";

/* eslint-disable @typescript-eslint/no-explicit-any -- members are known only at run time */
/** A managed object. Its public methods, properties and fields go by their own names. */
export type ManagedObject = Record<string, any>;

/** A managed class: its constructors and its public static members. */
export interface ManagedClass extends ManagedObject {
  new (...args: unknown[]): any;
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

function findType(session: Session, scopes: readonly Assembly[], name: string, args: readonly unknown[]): ManagedClass {
  const { rt } = session;
  const typeArgs = args.map((arg, i) => typeArgument(session, arg, i));
  const fullName =
    typeArgs.length === 0 || text(name, "name").includes("`") ? text(name, "name") : `${name}\`${typeArgs.length}`;
  const type = findNamedType(rt, parseTypeName(fullName), { scopes });
  if (!type)
    throw rangeError(`there is no class ${fullName} in ${scopes.map((assembly) => assembly.name.name).join(", ")}`);
  if (type.isGenericDefinition && type.typeArgs.length !== typeArgs.length)
    throw typeError(`${type} takes ${type.typeArgs.length} type arguments`);
  return session.service(Proxies).classFor(typeArgs.length > 0 ? rt.types.instantiate(type, typeArgs) : type);
}

function loadAssembly(session: Session, source: string | Uint8Array): Assembly {
  const { loader } = session.unrestricted;
  if (source instanceof Uint8Array) return loader.add(openImage(new Uint8Array(source)));
  if (typeof source !== "string") throw mismatch("source", "a path, an assembly's name or a Uint8Array", source);
  const isPath = /[\\/]|\.(dll|exe)$/i.test(source);
  const assembly = isPath ? openAssembly(session, source) : loader.load(parseAssemblyName(source));
  if (!assembly) throw new Misuse(Error, isPath ? `cannot read ${source}` : `there is no assembly named ${source}`);
  if (isPath) loader.applicationBase ??= directoryOf(assembly.location);
  return assembly;
}

function managedAssembly(handle: MonoAssembly): ManagedAssembly {
  const session = sessionOf(handle);
  const target = (): Assembly => assemblyOf(handle, "the assembly");
  return {
    handle,
    type: checked("type", (name: string, ...args: ManagedClass[]) => findType(session, [target()], name, args)),
    run: checkedAsync("run", async (...args: string[]) =>
      runMainAsync(session, target(), [target().name.name, ...texts(args, "args")]),
    ),
  };
}

/** Starts a new runtime, which becomes the current one. */
export const createRuntime = checked("createRuntime", (options: InitOptions = {}): ManagedRuntime => {
  const domain = startRuntime("cilvm", options);
  const session = sessionOf(domain);
  /** Errors are about this runtime, whichever is current. */
  const method = <Args extends unknown[], Result>(
    name: string,
    work: (...args: Args) => Result,
  ): ((...args: Args) => Result) => {
    const guarded = checked(name, (_: MonoDomain, args: Args) => {
      checkDomain(domain, "it");
      return work(...args);
    });
    return (...args) => guarded(domain, args);
  };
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

/** The MonoObject behind a managed object, or the MonoClass behind a managed class. */
export const handleOf = checked(
  "handleOf",
  <Value>(value: Value): Value extends ManagedClass ? MonoClass : MonoObject => {
    const handle = handleBehind(value);
    if (!handle) throw mismatch("value", "a managed object or class", value);
    return handle as never;
  },
);
