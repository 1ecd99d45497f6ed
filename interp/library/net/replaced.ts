// The methods with IL that cilvm replaces, each with its reason. The library was built for a browser, and for Mono's
// object header.
import { type NativeGroup, replacements } from "../common/native-tables.ts";
import { refusing } from "../common/refusals.ts";
import { ccmMessageSize, cipherSupport } from "./cryptography/replacements.ts";
import {
  arrayMethods,
  assemblyBuilderNames,
  declaredProperties,
  memberModules,
  otherAccessors,
} from "./emit/builder-members.ts";
import {
  dynamicIlInfo,
  dynamicInvocation,
  dynamicMethodDelegates,
  invokeMethods,
  runtimeFeature,
  signatureHelper,
} from "./emit/replacements.ts";
import { collatedHashes } from "./globalization/text-natives.ts";
import { appContextData } from "./loading/app-context.ts";
import { memberFilters, namesOfFiles, propertyValues, returnParameters } from "./reflection/replacements.ts";
import type { NetParts } from "./state/parts.ts";
import { environmentVariables, systemFacts, temporaryFolder } from "./system/basics/environment.ts";
import { signalRegistration } from "./system/console.ts";
import { fileLocking } from "./system/descriptor-calls.ts";
import { oneFileTime } from "./system/file-times.ts";
import { ownProcessFacts } from "./system/index.ts";
import { localZone, zoneNaming } from "./system/zones.ts";
import { gcReplacements, gcSettings } from "./threading/gc.ts";
import { lockEvents } from "./threading/lock-events.ts";
import { registeredWaitOwners, registeredWaits } from "./threading/registered-waits.ts";
import { broadcasterName, lockingBroadcaster, synchronizedWriter } from "./threading/synchronized-writer.ts";
import { poolReplacements, taskSchedulerReplacements, timerReplacements } from "./threading/thread-pool.ts";
import { pendingInterrupts, threadReplacements } from "./threading/thread.ts";

export const replaced: NativeGroup<NetParts>[] = [
  // Each instruction calls itself. `IsSupported` is false, as under dotnet, so only a program that ignores it gets here.
  ...["Wasm.PackedSimd", "Wasm.WasmBase"].map((name) =>
    replacements(`System.Runtime.Intrinsics.${name}`, refusing("WebAssembly's own instructions")),
  ),
  replacements("System.Runtime.Intrinsics.X86.Avx512F", refusing("AVX-512", "ConvertScalarToVector128Single")),
  // A host fills a dictionary before Main. Making it, and listing the assemblies for it, would delay every start.
  replacements("System.AppContext", appContextData),
  // These describe a browser: its constants for the system, the user and the process, and no debugger to launch.
  ...systemFacts,
  // This knows only TMPDIR and /tmp, which not every host has.
  temporaryFolder,
  // The library would keep its own copy of the variables, where one that a sandbox withholds is merely unset.
  environmentVariables,
  // A browser's library never locks a file, so FileShare would mean nothing.
  fileLocking,
  // A browser's files have one time, so setting either would set both.
  oneFileTime,
  // A browser has no signals, and Console.CancelKeyPress needs one.
  signalRegistration,
  // This knows only TZ, and not the system's own zone.
  localZone,
  // This ignores what metadata says of a return value, and marks every one Retval.
  replacements("System.Reflection.MonoMethodInfo", returnParameters),
  // GetValue would go through a delegate, which takes no pointer and wraps the wrong failures.
  replacements("System.Reflection.RuntimePropertyInfo", propertyValues),
  // This would map the file into memory, which no Host can do.
  replacements("System.Reflection.AssemblyName", namesOfFiles),
  // With this, an empty name would find every constructor.
  replacements("System.RuntimeType", memberFilters),
  // A browser's library has no names of zones but their abbreviations, and none of Windows's ids.
  zoneNaming,
  // These would read /proc, which few hosts have, and which tells of the host's process and not of the program's.
  ownProcessFacts,
  // These would look for the owner in the object's header.
  replacements("System.Threading.ObjectHeader", ({ library: { monitors } }) => ({
    IsEntered: (object: number) => monitors.isOwned(object),
    HasOwner: (object: number) => monitors.isOwned(object),
  })),
  // A browser's thread may start no other. Spinning cannot help on one core, and the pool counts its work items here.
  replacements("System.Threading.Thread", threadReplacements),
  // A Lock uses no monitor, so a profiler would not hear of a wait for one.
  replacements("System.Threading.Lock", lockEvents),
  // An interrupt would be recorded twice, by the wait subsystem and by the runtime, and so thrown twice.
  replacements("System.Threading.WaitSubsystem+ThreadWaitInfo", pendingInterrupts),
  // The pool would be one thread, the browser's own.
  replacements("System.Threading.ThreadPool", poolReplacements),
  // Timers would fire on the browser's thread, through lists that have no lock.
  replacements("System.Threading.TimerQueue", timerReplacements),
  // A LongRunning task would get no thread of its own.
  replacements("System.Threading.Tasks.ThreadPoolTaskScheduler", taskSchedulerReplacements),
  // Synchronized would give a writer that takes no lock, so threads would mix their lines on the console.
  replacements("System.IO.TextWriter", synchronizedWriter),
  replacements(broadcasterName, lockingBroadcaster),
  // This would ask Intl for the names of every culture that is made. Without it they are found on demand, as on Unix.
  replacements("System.Globalization.CultureData", { JSInitLocaleInfo: () => undefined }),
  // This refuses the forms KC and KD, which a browser's ICU lacks. The native functions make its other check.
  replacements("System.Globalization.Normalization", { ValidateArguments: () => undefined }),
  // This would hash a sort key. Intl makes none, and a key of cilvm's own keeps its string for good.
  replacements("System.Globalization.CompareInfo", collatedHashes),
  // These would throw PlatformNotSupportedException, as a browser cannot wait.
  { kind: "replacements", owners: registeredWaitOwners, table: registeredWaits },
  // These would throw for any mode but one, and for any kind of collection, or throw without naming the feature.
  replacements("System.Runtime.GCSettings", gcSettings),
  replacements("System.GC", gcReplacements),
  // A browser's runtime only interprets, so the answer is a constant there. Here emitted code is compiled like any other.
  replacements("System.Runtime.CompilerServices.RuntimeFeature", runtimeFeature),
  // SetLocalSignature, SetExceptions and three overloads of GetTokenFor throw NotImplementedException, or do nothing.
  replacements("System.Reflection.Emit.DynamicILInfo", dynamicIlInfo),
  // GetSignature throws NotImplementedException for a method's signature.
  replacements("System.Reflection.Emit.SignatureHelper", signatureHelper),
  // CreateDelegate(Type) gives the first delegate that it made again, whatever type is asked for.
  replacements("System.Reflection.Emit.DynamicMethod", dynamicMethodDelegates),
  // This copies the arguments where the delegate supplies or takes the first, as a compiled expression's does, and so
  // loses what the method writes through a reference.
  replacements("System.Delegate", dynamicInvocation),
  // This finds only a public Invoke, and an emitted delegate type may have another.
  replacements("System.Delegate", invokeMethods),
  // FullName leaves out the version, culture and key unless the program gave them.
  replacements("System.Reflection.Emit.RuntimeAssemblyBuilder", assemblyBuilderNames),
  // GetArrayMethod throws NullReferenceException if it is given null for no parameters.
  replacements("System.Reflection.Emit.RuntimeModuleBuilder", arrayMethods),
  // Module throws NotImplementedException.
  ...["Field", "Property"].map((kind) => replacements(`System.Reflection.Emit.Runtime${kind}Builder`, memberModules)),
  // AddOtherMethod does nothing.
  replacements("System.Reflection.Emit.RuntimePropertyBuilder", otherAccessors),
  // PropertyType asks an accessor, and there may be none. GetAccessors puts the setter first, and omits other methods.
  replacements("System.Reflection.RuntimePropertyInfo", declaredProperties),
  // These take OpenSSL's presence to mean that it has the cipher, but a browser's host has only hashes and curves.
  ...cipherSupport,
  // Announcing a size looks the same as giving an empty message, whose tag would then go unchecked. The host needs none.
  ccmMessageSize,
];
