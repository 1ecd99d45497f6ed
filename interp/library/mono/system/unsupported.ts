// What cilvm leaves out on purpose. Each call throws an exception that names the feature.
import { internalCalls, type NativeGroup, nativeLibrary } from "../../common/native-tables.ts";
import { refusing } from "../../common/refusals.ts";

const systemNative = (feature: string, names: string): NativeGroup =>
  nativeLibrary("System.Native", refusing(feature, names.replace(/\w+/g, "SystemNative_$&")));

/** The class library never makes these calls on cilvm, so only reflection on its private methods leads to one. */
const unreachable: NativeGroup[] = [
  internalCalls(
    "System.Environment",
    refusing("Windows's settings", "GetWindowsFolderPath internalBroadcastSettingChange"),
  ),
  internalCalls("System.Diagnostics.DefaultTraceListener", refusing("Windows's debugger")),
  internalCalls("System.Net.NetworkInformation.AixIPInterfaceProperties", refusing("network interfaces")),
  internalCalls("System.Net.NetworkInformation.MacOsIPInterfaceProperties", refusing("network interfaces")),
  // FileSystemWatcher is told to poll.
  internalCalls("System.IO.FAMWatcher", refusing("FAM")),
  internalCalls("System.IO.KqueueMonitor", refusing("kqueue")),
  internalCalls("Interop+Sys", refusing("inotify", "Read")),
  internalCalls(
    "System.IO.MonoIO",
    refusing(
      "the file calls that System.Native has replaced",
      `CreateDirectory RemoveDirectory MoveFile CopyFile DeleteFile ReplaceFile GetFileAttributes GetFileStat SetFileTime
      FindFirstFile FindNextFile FindCloseFile`,
    ),
  ),
  internalCalls("System.NumberFormatter", refusing("Mono's former number formatter")),
  internalCalls("System.Text.Normalization", refusing("Mono's normalisation tables")),
  // Mono 6.12 has these, in methods that are intrinsics here.
  internalCalls(
    "System.Array",
    refusing("Mono's own access to generic elements", "GetGenericValue_icall SetGenericValue_icall"),
  ),
  // A delegate is given its method's override when it is made.
  internalCalls("System.Delegate", refusing("delegates that dispatch at each call", "GetVirtualMethod_internal")),
];

export const unsupported: NativeGroup[] = [
  internalCalls("System.Net.Sockets.Socket", refusing("sockets")),
  internalCalls("System.Net.Sockets.SocketException", refusing("sockets")),
  internalCalls("System.IOSelector", refusing("sockets")),
  internalCalls("System.Net.Dns", refusing("sockets")),
  // A socket's constructor asks for the network interfaces first.
  nativeLibrary("libc", refusing("sockets or network interfaces", "getifaddrs gethostname getdomainname")),
  internalCalls(
    "System.Diagnostics.Process",
    refusing("child processes", "CreateProcess_internal ShellExecuteEx_internal"),
  ),
  internalCalls("System.Diagnostics.Process", refusing("other processes")),
  internalCalls("Microsoft.Win32.NativeMethods", refusing("control of processes")),
  internalCalls("System.IO.MonoIO", refusing("child processes", "CreatePipe")),
  systemNative("pipes", "Pipe GetDomainSocketSizes"),
  nativeLibrary("MonoPosixHelper", refusing("serial ports", "open_serial is_baud_rate_legal")),
  // The finalizer of a port that failed to open calls it, and an exception there would end the program.
  nativeLibrary("MonoPosixHelper", { close_serial: () => 0 }),
  nativeLibrary("MonoPosixHelper", refusing("network interfaces", "CreateNLSocket")),
  // The class library reads certificates with its TLS provider too.
  internalCalls("Mono.Net.Security.MonoTlsProviderFactory", refusing("TLS or X.509 certificates")),
  internalCalls("System.Runtime.InteropServices.WindowsRuntime.UnsafeNativeMethods", refusing("Windows Runtime")),
  internalCalls("System.IO.DriveInfo", refusing("drive information")),
  internalCalls("System.Diagnostics.PerformanceCounter", refusing("performance counters")),
  internalCalls("System.Diagnostics.PerformanceCounterCategory", refusing("performance counters")),
  internalCalls("System.Security.Principal.WindowsImpersonationContext", refusing("impersonation")),
  internalCalls("System.Security.Principal.WindowsPrincipal", refusing("user groups")),
  internalCalls("System.Security.Principal.WindowsIdentity", refusing("user groups")),
  internalCalls("Mono.Security.Cryptography.KeyPairPersistence", refusing("key containers")),
  internalCalls("Mono.Runtime", refusing("Mono's crash reports")),
  internalCalls("System.__ComObject", refusing("COM")),
  internalCalls("Mono.Interop.ComInteropProxy", refusing("COM")),
  internalCalls(
    "System.Runtime.InteropServices.Marshal",
    refusing(
      "COM",
      `AddRefInternal GetCCW GetComSlotForMethodInfoInternal GetIDispatchForObjectInternal GetIUnknownForObjectInternal
      GetObjectForCCW QueryInterfaceInternal ReleaseInternal ReleaseComObjectInternal GetNativeActivationFactory
      GetRawIUnknownForComObjectNoAddRef GetHRForException_WinRT`,
    ),
  ),
  internalCalls("System.Runtime.InteropServices.IErrorInfo", refusing("COM")),
  ...unreachable,
];
