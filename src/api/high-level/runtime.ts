// A runtime for hosts that want ordinary JavaScript values rather than Mono's handles.
import { findNamedType } from "../../../interp/corlib/reflection/type-names.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { directoryOf } from "../../../interp/types/loader.ts";
import { openImage, parseAssemblyName, parseTypeName } from "../../../metadata/index.ts";
import { callback, text, texts } from "../core/arguments.ts";
import { checked, checkedAsync } from "../core/checked.ts";
import { mismatch, Misuse, rangeError, typeError } from "../core/errors.ts";
import { assemblyOf, MonoAssembly, MonoClass, classOf, type MonoDomain, sessionOf, wrap } from "../core/handles.ts";
import type { HostFunction } from "../core/internal-calls.ts";
import { Libraries } from "../core/libraries.ts";
import {
  type InitOptions,
  mainSteps,
  openAssembly,
  startRuntime,
  statusAfter,
  stopRuntime,
} from "../core/lifecycle.ts";
import type { MonoObject } from "../core/mono-object.ts";
import type { Session } from "../core/session.ts";
import { handleBehind, type ManagedClass, Proxies, typeArgument } from "./proxies.ts";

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
  const { session } = handle;
  const target = (): Assembly => assemblyOf(handle, "the assembly");
  return {
    handle,
    type: checked("type", (name: string, ...args: ManagedClass[]) => findType(session, [target()], name, args)),
    run: checkedAsync("run", async (...args: string[]) => {
      const steps = mainSteps(session, target(), [target().name.name, ...texts(args, "args")]);
      return session.runAsync(steps).catch((error: unknown) => statusAfter(session, error));
    }),
  };
}

/** Starts a new runtime, which becomes the current one. */
export const createRuntime = checked("createRuntime", (options: InitOptions = {}): ManagedRuntime => {
  const domain = startRuntime("cilvm", options);
  const { session } = domain;
  /** Errors are about this runtime, whichever is current. */
  const method = <Args extends unknown[], Result>(
    name: string,
    work: (...args: Args) => Result,
  ): ((...args: Args) => Result) => {
    const guarded = checked(name, (_: MonoDomain, args: Args) => {
      sessionOf(domain, "it");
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
    provide: method("provide", (library: string, functions: Readonly<Record<string, HostFunction>>) => {
      const entries = Object.entries(functions).map(([name, callee]): [string, HostFunction] => [
        name,
        callback(callee, `functions.${name}`),
      ]);
      session.service(Libraries).register(text(library, "library"), entries);
    }),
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
