// What the loader asks of a class library.
import type { AssemblyName, MethodSig } from "../../metadata/index.ts";
import type { Assembly } from "../types/definitions.ts";
import type { LibraryTypes } from "../types/library.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { ImageModule } from "./image-module.ts";

export interface LibraryFiles extends LibraryTypes {
  /** The name of the file that defines System.Object. */
  readonly coreFile: string;
  /** Throws unless the runtime can run on this version of the core assembly. */
  checkVersion(corlib: Assembly): void;
  /** The files that may hold an assembly, best first. */
  candidates(name: AssemblyName, requester: Assembly | undefined): Iterable<string>;
  /** The assembly that a name means to this requester, if not to all. It may run managed code. */
  findPrivate?(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined;
  /** Asks the program for an assembly that was found nowhere. It may run managed code. */
  resolveMissing(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined;
  /** Tells the program of a new assembly. It may run managed code. */
  announce(assembly: Assembly): void;
  /** Undefined for a module that gets only what the library itself has. */
  substitutesFor(module: ImageModule): Substitutes | undefined;
}

/** Stand-ins for the types and members that a module names and the class library lacks. */
export interface Substitutes {
  /** Ends the message about a type or member that is nowhere. */
  readonly reason: string;
  /** Whether a type is the class library's, rather than that of a package with a name like its. */
  provides(type: Type): boolean;
  /** `declared` looks where the reference says the type is. Undefined if `home` is no part of the framework. */
  findType(home: AssemblyName, namespace: string, name: string, declared: () => Type | undefined): Type | undefined;
  findNested(outer: Type, name: string): Type | undefined;
  /** What stands for a method of the definition `type`. */
  findMethod(module: ImageModule, type: Type, name: string, sig: MethodSig): Method | undefined;
}
