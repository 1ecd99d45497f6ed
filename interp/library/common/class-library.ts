// All that the runtime knows of a class library. Each floor below declares the part that it needs. This joins those
// parts, keeps the state that every library has, and leaves the rest to a subclass for each library.
import type { AssemblyName, TypeName } from "../../../metadata/index.ts";
import type { ManagedError } from "../../errors.ts";
import type { LibraryNatives } from "../../execute/natives.ts";
import type { LibraryExecution } from "../../execute/parts.ts";
import type { Steps } from "../../execute/steps.ts";
import type { Intrinsic, LibraryTranslation } from "../../ir/translate/parts.ts";
import type { ImageModule } from "../../loading/image-module.ts";
import type { LibraryFiles, Substitutes } from "../../loading/library.ts";
import type { ObservationParts } from "../../observe/parts.ts";
import type { Assembly } from "../../types/definitions.ts";
import type { WellKnown } from "../../types/library.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import type { BuilderNames } from "./builder-names.ts";
import { Finalizer } from "./finalizer.ts";
import { FunctionPointers } from "./function-pointers.ts";
import { Interruptions } from "./interruptions.ts";
import { LastError } from "./last-error.ts";
import { Mirrors } from "./mirrors.ts";
import { Monitors } from "./monitors.ts";
import { Program } from "./program.ts";
import { Shutdown } from "./shutdown.ts";
import { Surroundings } from "./surroundings.ts";
import { type ThreadObjects, Threads } from "./threads.ts";
import type { Starter, Verdict } from "./unhandled.ts";
import { wellKnown, type WellKnownNames } from "./well-known.ts";

/** The whole of a runtime, as the code for its class library sees it. */
export interface LibraryParts extends ObservationParts {
  readonly library: ClassLibrary;
  /** Calls exactly this method. A managed exception comes out as a `ThrownObject`. */
  invoke(method: Method, ...args: unknown[]): unknown;
}

export abstract class ClassLibrary implements LibraryFiles, LibraryTranslation, LibraryExecution {
  readonly known: WellKnown;
  readonly program: Program;
  readonly threads: Threads;
  readonly interruptions: Interruptions;
  readonly monitors: Monitors;
  readonly finalizer: Finalizer;
  readonly shutdown: Shutdown;
  readonly mirrors: Mirrors;
  readonly surroundings: Surroundings;
  readonly lastError: LastError;
  readonly functionPointers: FunctionPointers;

  constructor(
    protected readonly rt: LibraryParts,
    names: WellKnownNames,
  ) {
    this.known = wellKnown(rt.types, names);
    this.program = new Program(rt);
    this.threads = new Threads(rt);
    this.interruptions = new Interruptions(rt, this.threads);
    this.monitors = new Monitors(rt);
    this.finalizer = new Finalizer(rt);
    this.shutdown = new Shutdown(rt);
    this.mirrors = new Mirrors(rt);
    this.surroundings = new Surroundings(rt);
    this.lastError = new LastError(rt);
    this.functionPointers = new FunctionPointers(rt);
  }

  /** Loads the core assembly, and ties the library to the collector and the scheduler. Returns false if there is none. */
  start(): boolean {
    const { loader, host, types, memory, statics, objects, collector } = this.rt;
    this.monitors.attach();
    collector.afterCollection.push(() => this.finalizer.notify());
    if (!loader.loadCorlib(this, host.classLibraries)) return false;
    memory.setWord(statics.addressOf(types.string.field("Empty")), objects.literal(""));
    return true;
  }

  /** Lets go of what the program left open in the host. */
  abstract close(): void;

  // Files and assemblies: see `LibraryFiles`.
  abstract readonly coreFile: string;
  abstract checkVersion(corlib: Assembly): void;
  abstract candidates(name: AssemblyName, requester: Assembly | undefined): Iterable<string>;
  abstract resolveMissing(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined;
  abstract announce(assembly: Assembly): void;
  abstract substitutesFor(module: ImageModule): Substitutes | undefined;

  // Types and code: see `LibraryTypes`, `LibraryTranslation` and `LibraryExecution`.
  abstract readonly natives: LibraryNatives;
  abstract intrinsicFor(method: Method): Intrinsic | undefined;
  abstract readonly saturatesCasts: boolean;
  abstract reword(error: ManagedError): ManagedError;
  abstract hiddenBytes(type: Type): number;
  abstract checksSoundness(assembly: Assembly): boolean;

  /** An emitted type's assembly and module are its builders. */
  hasStandIns({ name, module }: Type): boolean {
    return (name === "RuntimeAssembly" || name === "RuntimeModule") && module.assembly === this.rt.types.corlib;
  }

  /** System.Array has a generic helper for each. */
  vectorMethod({ owner, name }: Method): Method {
    const { array } = owner.system;
    const interfaceName = owner.name.replace("`1", "");
    const helper =
      array.findMethod(`InternalArray__${interfaceName}_${name}`) ?? array.method(`InternalArray__${name}`);
    return helper.methodArgs.length > 0 ? helper.instantiate(owner.typeArgs) : helper;
  }

  nullableBoxer(nullable: Type): Method {
    return nullable.method("Box");
  }

  nullableUnboxer(nullable: Type): Method {
    return (nullable.nullableOf!.isEnum && nullable.findMethod("UnboxExact")) || nullable.method("Unbox");
  }

  stringFactory({ owner, signature }: Method): Method {
    const names = signature.params.map((type) => type.name);
    return owner.findMethod("Ctor", names) ?? owner.method("CreateString", names);
  }

  // Threads, and the end of a program.
  abstract readonly threadObjects: ThreadObjects;
  /** The exit status after an exception has left a thread's first method; undefined if it ends only that thread. */
  abstract statusAfterUnhandled(exception: number, starter: Starter): number | undefined;
  /** Raises AppDomain.UnhandledException, and prints the exception. */
  abstract reportUnhandled(exception: number): Steps;
  /** For a library that does so before the exception runs any finally block. */
  readonly judgeBeforeUnwinding: ((exception: number, starter: Starter) => Steps<Verdict>) | undefined;
  abstract raiseProcessExit(): Steps;
  /** Whether every object is finalized after ProcessExit, as in the .NET Framework. */
  abstract readonly finalizesAtExit: boolean;

  // The domain.
  /** Raises AppDomain.TypeResolve. */
  abstract readonly resolveType: (name: TypeName) => Assembly | undefined;
  /** Undefined if System.Reflection.Emit's builders have the names that they have in Mono's library. */
  abstract readonly builderNames: BuilderNames | undefined;
  /** Whether emitted members are stored, and attributes applied, as by the CLR rather than as by Mono's runtime. */
  readonly followsClr: boolean = false;
  /** Gives the program the chance to call CreateType on a TypeBuilder that is needed now. */
  abstract askToFinish(typeBuilder: number): void;
  /** Reads the settings that lie beside the program at `path`, if the library needs them before the program runs. */
  abstract configureApplication(path: string): void;
  /** Sets what the program sees as its base folder and its configuration file. */
  abstract configureDomain(base: string, configurationFile: string): void;
}
