// What cilvm leaves out of System.Native on purpose. Each call throws an exception that names the feature.
import { type NativeGroup, nativeLibrary } from "../../common/native-tables.ts";
import { refusing } from "../../common/refusals.ts";

const without = (feature: string, names: string): NativeGroup =>
  nativeLibrary("libSystem.Native", refusing(feature, names.replace(/\w+/g, "SystemNative_$&")));

export const unsupportedSystem: NativeGroup[] = [
  without(
    "child processes",
    `ForkAndExecProcess RegisterForSigChld SetDelayedSigChildConsoleConfigurationHandler ConfigureTerminalForChildProcess
    WaitIdAnyExitedNoHangNoWait WaitPidExitedNoHang`,
  ),
  without(
    "sockets",
    `GetSocketAddressSizes GetAddressFamily SetAddressFamily GetPort SetPort GetIPv4Address SetIPv4Address
    GetIPv6Address SetIPv6Address`,
  ),
  without("the native handle of the main program", "GetDefaultSearchOrderPseudoHandle"),
  without("user groups", "GetGroups GetGroupList"),
  without("pipes", "MkFifo"),
  without("device files", "MkNod GetDeviceIdentifiers"),
  // The library is told that a file has no such flags, and that memory can be shared without a name.
  without("the flags of BSD's files", "LChflags FChflags"),
  without("named shared memory", "ShmOpen ShmUnlink"),
];
