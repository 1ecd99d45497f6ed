// The class library of .NET 10, as it is built for Mono on WebAssembly.
import {
  type AssemblyName,
  formatTypeName,
  MethodAttributes,
  MethodImplAttributes,
  type TypeName,
} from "../../../metadata/index.ts";
import type { ManagedError } from "../../errors.ts";
import type { LibraryNatives } from "../../execute/natives.ts";
import type { Steps } from "../../execute/steps.ts";
import type { Intrinsic } from "../../ir/translate/parts.ts";
import type { Assembly, MethodCode, Signature } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { ClassLibrary, type LibraryParts } from "../common/class-library.ts";
import { IntrinsicTable } from "../common/intrinsic-table.ts";
import { atomicIntrinsics } from "../common/intrinsics/atomics.ts";
import { instantiationIntrinsics } from "../common/intrinsics/instantiation.ts";
import { monitorIntrinsics } from "../common/intrinsics/monitors.ts";
import { numberIntrinsics } from "../common/intrinsics/numbers.ts";
import { objectIntrinsics } from "../common/intrinsics/objects.ts";
import { sequenceIntrinsics } from "../common/intrinsics/sequences.ts";
import { type NativeGroup, NativeTables } from "../common/native-tables.ts";
import type { ThreadObjects } from "../common/threads.ts";
import type { Starter, Verdict } from "../common/unhandled.ts";
import type { WellKnownNames } from "../common/well-known.ts";
import { netCoreFile } from "../names/net.ts";
import { Application } from "./application/application.ts";
import { netCompression } from "./compression/index.ts";
import { netCore } from "./core/index.ts";
import { rewordForNet } from "./core/wording.ts";
import { netCryptography } from "./cryptography/index.ts";
import { netEmit } from "./emit/index.ts";
import { netBuilderNames } from "./emit/names.ts";
import { netGlobalization } from "./globalization/index.ts";
import { netNumberIntrinsics } from "./intrinsics/numbers.ts";
import { netObjectIntrinsics } from "./intrinsics/objects.ts";
import { unsafeIntrinsics } from "./intrinsics/unsafe.ts";
import { LoadContexts } from "./loading/contexts/contexts.ts";
import { LoadEvents } from "./loading/contexts/events.ts";
import { checkNetVersion, netCandidates } from "./loading/probing.ts";
import { marshallerForCalli } from "./marshal/calli.ts";
import { netMarshal } from "./marshal/index.ts";
import { loadAccessors } from "./reflection/accessors/late.ts";
import { netReflection } from "./reflection/index.ts";
import { restartTrace } from "./reflection/stack-traces.ts";
import { replaced } from "./replaced.ts";
import { unwrappingHandles } from "./state/handles-on-stack.ts";
import type { NetParts } from "./state/parts.ts";
import { NetPool } from "./state/pool.ts";
import { UnixProcess } from "./state/unix.ts";
import { netSystem, rareSystem } from "./system/index.ts";
import { abortedStatus, judgeUnhandled, raiseNetProcessExit, reportNetUnhandled } from "./threading/exit.ts";
import { attachThreading, netThreading } from "./threading/index.ts";
import { netThreadObjects } from "./threading/thread.ts";

const knownNames: WellKnownNames = {
  runtimeType: "System.RuntimeType",
  typeHandle: ["System.Type", "_impl"],
  ephemeron: "System.Runtime.Ephemeron",
  nullableHasValue: ["System.Nullable`1", "hasValue"],
  nullableValue: ["System.Nullable`1", "value"],
  typedReferenceHandle: ["System.TypedReference", "type"],
  typedReferenceType: ["System.TypedReference", "_type"],
  typedReferenceValue: ["System.TypedReference", "_value"],
  delegateCode: ["System.Delegate", "invoke_impl"],
  delegateMethod: ["System.Delegate", "method"],
  delegateTarget: ["System.Delegate", "_target"],
  delegateList: ["System.MulticastDelegate", "delegates"],
  exceptionMessage: ["System.Exception", "_message"],
  exceptionResult: ["System.Exception", "_HResult"],
  exceptionInner: ["System.Exception", "_innerException"],
  exceptionTrace: ["System.Exception", "_traceIPs"],
  exceptionTraceText: ["System.Exception", "_stackTraceString"],
};

const groups: readonly NativeGroup<NetParts>[] = [
  ...replaced,
  ...netCore,
  ...netThreading,
  ...netSystem,
  ...netGlobalization,
  ...netReflection,
  ...netEmit,
  ...netMarshal,
  ...netCryptography,
  ...netCompression,
  ...rareSystem,
];

export class NetLibrary extends ClassLibrary {
  declare protected readonly rt: NetParts;
  readonly coreFile = netCoreFile;
  readonly saturatesCasts = true;
  override readonly followsClr = true;
  readonly natives: LibraryNatives;
  readonly threadObjects: ThreadObjects;
  readonly finalizesAtExit = false;
  readonly application: Application;
  readonly pool: NetPool;
  readonly unix: UnixProcess;
  readonly contexts: LoadContexts;
  private readonly intrinsics: IntrinsicTable;
  private readonly loadEvents: LoadEvents;

  /** The runtime must take the new object for its `library`. */
  constructor(parts: LibraryParts) {
    super(parts, knownNames);
    const { rt } = this;
    const tables = new NativeTables(rt, groups);
    this.natives = {
      find(method) {
        const found = tables.find(method);
        return found && unwrappingHandles(rt, method, found);
      },
      replacementFor: (method) => tables.replacementFor(method),
    };
    this.threadObjects = netThreadObjects(rt);
    this.application = new Application(rt.loader);
    this.pool = new NetPool(rt);
    this.unix = new UnixProcess(rt);
    this.loadEvents = new LoadEvents(rt);
    this.contexts = new LoadContexts(rt, this.loadEvents);
    this.intrinsics = new IntrinsicTable([
      numberIntrinsics,
      objectIntrinsics,
      instantiationIntrinsics(rt),
      sequenceIntrinsics,
      atomicIntrinsics,
      monitorIntrinsics(this.monitors),
      unsafeIntrinsics,
      netNumberIntrinsics,
      netObjectIntrinsics,
    ]);
  }

  override start(): boolean {
    attachThreading(this.rt);
    return super.start();
  }

  close(): void {
    this.unix.close();
  }

  checkVersion(corlib: Assembly): void {
    checkNetVersion(corlib);
  }

  candidates(name: AssemblyName, requester: Assembly | undefined): Iterable<string> {
    return netCandidates(this.rt, name, requester);
  }

  resolveMissing(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    return this.contexts.resolveMissing(this.contexts.of(requester), name, requester);
  }

  findPrivate(name: AssemblyName, requester: Assembly | undefined): Assembly | undefined {
    return this.contexts.findPrivate(this.contexts.of(requester), name);
  }

  announce(assembly: Assembly): void {
    // The builder of a dynamic assembly raises the event itself.
    if (assembly !== this.rt.types.corlib && assembly.mainModule.image) this.loadEvents.announce(assembly);
  }

  substitutesFor(): undefined {
    return undefined;
  }

  marshallerFor(signature: Signature, caller: Method): Method | undefined {
    return marshallerForCalli(this.rt, signature, caller);
  }

  intrinsicFor(method: Method): Intrinsic | undefined {
    return this.intrinsics.find(method);
  }

  reword(error: ManagedError): ManagedError {
    return rewordForNet(error);
  }

  generatedCode(method: Method): MethodCode | undefined {
    const { flags, implFlags, origin } = method.def;
    const isNative =
      flags & MethodAttributes.PinvokeImpl ||
      implFlags & (MethodImplAttributes.InternalCall | MethodImplAttributes.CodeTypeMask);
    return isNative || origin === "wrapper" ? undefined : loadAccessors().accessorCode(this.rt, method);
  }

  restartTrace(exception: number, thrower: Method | undefined): void {
    restartTrace(this.rt, exception, thrower);
  }

  /** The library is trusted, which saves time at every start. */
  checksSoundness(assembly: Assembly): boolean {
    return assembly !== this.rt.types.corlib && !this.rt.loader.ships(assembly);
  }

  hiddenBytes(): number {
    return 0;
  }

  statusAfterUnhandled(): number {
    return abortedStatus;
  }

  reportUnhandled(exception: number): Steps {
    return reportNetUnhandled(this.rt, exception);
  }

  override readonly judgeBeforeUnwinding = (exception: number, starter: Starter): Steps<Verdict> =>
    judgeUnhandled(this.rt, exception, starter);

  raiseProcessExit(): Steps {
    return raiseNetProcessExit(this.rt);
  }

  readonly resolveType = (name: TypeName): Assembly | undefined => this.loadEvents.resolveType(formatTypeName(name));

  readonly builderNames = netBuilderNames;

  askToFinish(typeBuilder: number): void {
    const type = this.rt.objects.typeFromObject(typeBuilder);
    // A nested type is asked for without the types around it.
    this.loadEvents.resolveType(type.def!.enclosing() ? type.name : type.fullName, type.module.assembly);
  }

  configureApplication(path: string): void {
    this.application.configure(path);
  }

  /** AppContext.BaseDirectory follows the loader's folder. ConfigurationManager reads the property that is set here. */
  configureDomain(_base: string, configurationFile: string): void {
    const { rt } = this;
    rt.invoke(rt.types.core("System.AppContext").method("SetData"), "APP_CONFIG_FILE", configurationFile);
  }
}
