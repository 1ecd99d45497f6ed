// Mono's class library for the .NET Framework.
import type { AssemblyName, TypeName } from "../../../metadata/index.ts";
import type { ManagedError } from "../../errors.ts";
import type { LibraryNatives } from "../../execute/natives.ts";
import { construct, type Steps } from "../../execute/steps.ts";
import type { Intrinsic } from "../../ir/translate/parts.ts";
import type { ImageModule } from "../../loading/image-module.ts";
import type { Substitutes } from "../../loading/library.ts";
import type { Assembly } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import type { Type } from "../../types/type.ts";
import { ClassLibrary, type LibraryParts } from "../common/class-library.ts";
import { IntrinsicTable } from "../common/intrinsic-table.ts";
import { atomicIntrinsics } from "../common/intrinsics/atomics.ts";
import { instantiationIntrinsics } from "../common/intrinsics/instantiation.ts";
import { monitorIntrinsics } from "../common/intrinsics/monitors.ts";
import { numberIntrinsics } from "../common/intrinsics/numbers.ts";
import { objectIntrinsics } from "../common/intrinsics/objects.ts";
import { sequenceIntrinsics } from "../common/intrinsics/sequences.ts";
import { NativeTables } from "../common/native-tables.ts";
import type { ThreadObjects } from "../common/threads.ts";
import type { Starter } from "../common/unhandled.ts";
import type { WellKnownNames } from "../common/well-known.ts";
import { monoCoreFile } from "../names/mono.ts";
import { reflectionIntrinsics } from "./intrinsics/reflection.ts";
import { monoSequenceIntrinsics } from "./intrinsics/sequences.ts";
import { Compatibility, targetsFacades } from "./loading/compatibility.ts";
import { checkLibraryVersion } from "./loading/library-version.ts";
import { Probing } from "./loading/probing.ts";
import { monoNatives } from "./natives.ts";
import { MonoConsoleInput } from "./state/console-input.ts";
import { Domain } from "./state/domain.ts";
import { memoSize } from "./state/memos.ts";
import { OpenFiles } from "./state/open-files.ts";
import type { MonoParts } from "./state/parts.ts";
import { threadObjects } from "./threading/thread.ts";
import { reportUnhandled, statusAfterUnhandled } from "./threading/unhandled.ts";

const knownNames: WellKnownNames = {
  runtimeType: "System.RuntimeType",
  typeHandle: ["System.Type", "_impl"],
  ephemeron: "System.Runtime.CompilerServices.Ephemeron",
  nullableHasValue: ["System.Nullable`1", "hasValue"],
  nullableValue: ["System.Nullable`1", "value"],
  typedReferenceHandle: ["System.TypedReference", "type"],
  typedReferenceType: ["System.TypedReference", "Type"],
  typedReferenceValue: ["System.TypedReference", "Value"],
  delegateCode: ["System.Delegate", "invoke_impl"],
  delegateMethod: ["System.Delegate", "method"],
  delegateTarget: ["System.Delegate", "m_target"],
  delegateList: ["System.MulticastDelegate", "delegates"],
  exceptionMessage: ["System.Exception", "_message"],
  exceptionResult: ["System.Exception", "_HResult"],
  exceptionInner: ["System.Exception", "_innerException"],
  exceptionTrace: ["System.Exception", "_stackTrace"],
  exceptionTraceText: ["System.Exception", "_stackTraceString"],
};

export class MonoLibrary extends ClassLibrary {
  declare protected readonly rt: MonoParts;
  readonly coreFile = monoCoreFile;
  readonly builderNames = undefined;
  readonly finalizesAtExit = true;
  readonly saturatesCasts = false;
  readonly natives: LibraryNatives;
  readonly threadObjects: ThreadObjects;
  readonly domain: Domain;
  readonly openFiles: OpenFiles;
  readonly consoleInput: MonoConsoleInput;
  private readonly intrinsics: IntrinsicTable;
  private readonly probing: Probing;
  private readonly compatibility: Compatibility;

  /** The runtime must take the new object for its `library`. */
  constructor(parts: LibraryParts) {
    super(parts, knownNames);
    const { rt } = this;
    this.natives = new NativeTables(rt, monoNatives);
    this.threadObjects = threadObjects(rt);
    this.domain = new Domain(rt);
    this.openFiles = new OpenFiles(rt);
    this.consoleInput = new MonoConsoleInput(rt);
    this.probing = new Probing(rt.loader, () => this.domain.privateFolders());
    this.compatibility = new Compatibility(rt.loader);
    this.intrinsics = new IntrinsicTable([
      numberIntrinsics,
      objectIntrinsics,
      instantiationIntrinsics(rt),
      reflectionIntrinsics,
      sequenceIntrinsics,
      monoSequenceIntrinsics,
      atomicIntrinsics,
      monitorIntrinsics(this.monitors),
    ]);
  }

  close(): void {
    this.openFiles.closeAll();
  }

  checkVersion(corlib: Assembly): void {
    checkLibraryVersion(corlib);
  }

  candidates(name: AssemblyName, requester: Assembly | undefined): Iterable<string> {
    return this.probing.candidates(name, requester);
  }

  resolveMissing(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    return this.domain.resolveAssembly(name, requester);
  }

  announce(assembly: Assembly): void {
    this.domain.announce(assembly);
  }

  /** A module that was built for the .NET Framework gets only what Mono gives it. */
  substitutesFor(module: ImageModule): Substitutes | undefined {
    return targetsFacades(module) ? this.compatibility : undefined;
  }

  intrinsicFor(method: Method): Intrinsic | undefined {
    return this.intrinsics.find(method);
  }

  reword(error: ManagedError): ManagedError {
    return error;
  }

  checksSoundness(): boolean {
    return false;
  }

  hiddenBytes(type: Type): number {
    return memoSize(type);
  }

  statusAfterUnhandled(exception: number, starter: Starter): number | undefined {
    return statusAfterUnhandled(this.rt, exception, starter);
  }

  reportUnhandled(exception: number): Steps {
    return reportUnhandled(this.rt, exception);
  }

  raiseProcessExit(): Steps {
    const { rt } = this;
    return this.domain.raise("ProcessExit", () => construct(rt, rt.types.core("System.EventArgs").method(".ctor")));
  }

  readonly resolveType = (name: TypeName): Assembly | undefined => this.domain.resolveType(name);

  askToFinish(typeBuilder: number): void {
    const { rt } = this;
    rt.invoke(rt.types.core("System.AppDomain").method("DoTypeBuilderResolve"), this.domain.object, typeBuilder);
  }

  configureApplication(): void {}

  configureDomain(base: string, configurationFile: string): void {
    this.rt.objects.assign(this.domain.setup, { application_base: base, configuration_file: configurationFile });
  }
}
