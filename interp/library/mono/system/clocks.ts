// Time and entropy.
import { bytesAt } from "../../common/c-strings.ts";
import { internalCalls, nativeLibrary } from "../../common/native-tables.ts";

const ticksPerMillisecond = 10_000;
/** A FILETIME counts from 1601. */
const ticksBefore1970 = 116_444_736_000_000_000n;

export function ticks(milliseconds: number): bigint {
  const whole = Math.floor(milliseconds);
  return BigInt(whole) * BigInt(ticksPerMillisecond) + BigInt(Math.floor((milliseconds - whole) * ticksPerMillisecond));
}

export const fileTime = (millisecondsSince1970: number): bigint => ticksBefore1970 + ticks(millisecondsSince1970);

export const clocks = [
  internalCalls("System.DateTime", ({ host }) => ({
    GetSystemTimeAsFileTime: () => fileTime(host.clock.now()),
  })),
  internalCalls("System.Diagnostics.Stopwatch", ({ host }) => ({ GetTimestamp: () => ticks(host.clock.monotonic()) })),
  internalCalls("System.Environment", ({ host }) => ({ get_TickCount: () => Math.floor(host.clock.monotonic()) | 0 })),
];

/** The generator has no state, but the class library takes a handle of 0 for a failure. */
const generatorHandle = 1;

export const entropy = [
  internalCalls("System.Security.Cryptography.RNGCryptoServiceProvider", (rt) => ({
    // Whether callers must take a lock.
    RngOpen: () => false,
    RngInitialize: () => generatorHandle,
    RngGetBytes(handle: number, address: number, size: number) {
      rt.host.fillRandom(bytesAt(rt, address, size));
      return handle;
    },
    RngClose: () => undefined,
  })),
  nativeLibrary("System.Native", (rt) => ({
    SystemNative_GetNonCryptographicallySecureRandomBytes: (address: number, size: number) =>
      rt.host.fillRandom(bytesAt(rt, address, size)),
  })),
];
