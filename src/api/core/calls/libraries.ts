// The libraries that the host gives to DllImport, and the dllmap entries that lead to them.
import { ManagedError } from "../../../../interp/errors.ts";
import type { NativeFunction } from "../../../../interp/execute/natives.ts";
import type { RawValue } from "../../../../interp/objects/objects.ts";
import type { Assembly } from "../../../../interp/types/definitions.ts";
import type { Method } from "../../../../interp/types/method.ts";
import { MethodAttributes } from "../../../../metadata/index.ts";
import { callback, text } from "../arguments.ts";
import { baseName } from "../host/search-paths.ts";
import { mismatch } from "../misuse.ts";
import type { Session } from "../session.ts";
import type { HostFunction, MonoDlMappings } from "../types.ts";
import { AssemblyConfigs, type DllMapping, readDllMappings } from "./dll-maps.ts";
import { hostFunction } from "./host-functions.ts";
import { NativeDialect, passNative } from "./marshalling.ts";
import { callHost } from "./plain-calls.ts";

interface Lookup {
  readonly found: HostFunction | undefined;
  readonly hasLibrary: boolean;
  readonly library: string;
  readonly entryPoint: string;
}

/** As on a real system, "libm.so.6", "m.dll" and "m" are one library. */
const stem = (name: string): string => baseName(name).replace(/^lib|\.(dll|dylib|so(\.\d+)*)$/g, "");

/** Checks the functions that the host gives a library. */
export function functionTable(given: MonoDlMappings, argument: string): [string, HostFunction][] {
  if (typeof given !== "object" || given === null)
    throw mismatch(argument, "an object of functions, or an array of { name, addr }", given);
  if (!Array.isArray(given))
    return Object.entries(given).map(([name, callee]) => [name, callback(callee, `${argument}.${name}`)]);
  return given.map((entry, i) => [
    text(entry?.name, `${argument}[${i}].name`),
    callback(entry.addr, `${argument}[${i}].addr`),
  ]);
}

export class Libraries {
  private readonly libraries = new Map<string, Map<string, HostFunction>>();
  /** The latest first. The key for every assembly is undefined. */
  private readonly mappings = new Map<Assembly | undefined, DllMapping[]>();
  private readonly configured = new Set<Assembly>();
  /** Counts changes, so that a later one reaches a method that has run already. */
  private version = 0;

  constructor(private readonly session: Session) {
    session.whenCreated((rt) => rt.natives.resolvers.push((method) => this.resolve(method)));
  }

  register(name: string, functions: readonly [string, HostFunction][]): void {
    this.libraries.set(stem(name), new Map([...(this.libraries.get(stem(name)) ?? []), ...functions]));
    this.version++;
  }

  map(mappings: readonly DllMapping[], assembly?: Assembly): void {
    this.mappings.set(assembly, [...mappings.toReversed(), ...(this.mappings.get(assembly) ?? [])]);
    this.version++;
  }

  /** Reads an assembly's own configuration, once: what was registered for it, and the file beside it. */
  configure(assembly: Assembly): void {
    if (this.configured.has(assembly)) return;
    const { session } = this;
    const path = `${assembly.location}.config`;
    const file = assembly.location ? session.rt.host.files.readFile(path) : undefined;
    const registered = session.service(AssemblyConfigs).byFileName.get(assembly.mainModule.name);
    if (registered) this.map(readDllMappings(session, registered, assembly.mainModule.name), assembly);
    if (file) this.map(readDllMappings(session, file, path), assembly);
    this.configured.add(assembly);
  }

  find(method: Method): Lookup {
    const declared = method.def.nativeImport()!;
    const { assembly } = method.module;
    this.configure(assembly);
    const mappings = [assembly, undefined]
      .flatMap((key) => this.mappings.get(key) ?? [])
      .filter(({ dll }) => matchesDll(dll, declared.library));
    const mapping =
      mappings.find(({ func }) => func === declared.entryPoint) ??
      mappings.find(({ func, targetDll }) => func === undefined && targetDll);
    const library = mapping?.targetDll ?? declared.library;
    const entryPoint = mapping?.targetFunc ?? declared.entryPoint;
    // A system's configuration maps names such as "libc" to files that mean nothing here.
    const functions = this.libraries.get(stem(library)) ?? this.libraries.get(stem(declared.library));
    return { found: functions?.get(entryPoint), hasLibrary: functions !== undefined, library, entryPoint };
  }

  private resolve(method: Method): NativeFunction | undefined {
    const { session } = this;
    if (!(method.def.flags & MethodAttributes.PinvokeImpl) || this.libraries.size === 0) return undefined;
    let lookup: Lookup;
    try {
      lookup = this.find(method);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new ManagedError("System.DllNotFoundException", error.message);
    }
    // The runtime has its own functions for some of the class library's imports.
    const isOwn = method.module.assembly.location.startsWith(`${session.rt.loader.classLibrary}/`);
    if (!lookup.found && (isOwn || !lookup.hasLibrary)) return undefined;
    let { version } = this;
    const dialect = session.service(NativeDialect);
    return hostFunction(session, `${lookup.library}: ${lookup.entryPoint}`, (raw: RawValue[]) => {
      if (version !== this.version) [lookup, version] = [this.find(method), this.version];
      if (!lookup.found) throw new ManagedError("System.EntryPointNotFoundException", lookup.entryPoint);
      return callHost(dialect, method.signature, lookup.found, raw, passNative);
    });
  }
}

/** The prefix "i:" asks for a match in any case. */
function matchesDll(pattern: string, library: string): boolean {
  return pattern.startsWith("i:") ? pattern.slice(2).toLowerCase() === library.toLowerCase() : pattern === library;
}
