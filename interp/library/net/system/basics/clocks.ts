// Time and entropy.
import type { Host, HostClock } from "../../../../host.ts";
import { bytesAt } from "../../../common/c-strings.ts";
import { nativeLibrary } from "../../../common/native-tables.ts";
import type { NetParts } from "../../state/parts.ts";

/** Exact, where the product would be too large for a double. */
function scaled(milliseconds: number, unitsPerMillisecond: number): bigint {
  const whole = Math.floor(milliseconds);
  return BigInt(whole) * BigInt(unitsPerMillisecond) + BigInt(Math.floor((milliseconds - whole) * unitsPerMillisecond));
}

const toTicks = (milliseconds: number): bigint => scaled(milliseconds, 1e4);
const toNanoseconds = (milliseconds: number): bigint => scaled(milliseconds, 1e6);
/** A DateTime counts from the year 1. */
const ticksTo1970 = 621_355_968_000_000_000n;

export const processUsage = ({ clock }: Host): ReturnType<NonNullable<HostClock["usage"]>> =>
  clock.usage?.() ?? { age: 0, userTime: 0, systemTime: 0 };

export const clockCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { host } = rt;
  const { clock } = host;
  const random = (address: number, size: number): number => (host.fillRandom(bytesAt(rt, address, size)), 0);
  return {
    SystemNative_GetTimestamp: () => toNanoseconds(clock.monotonic()),
    SystemNative_GetLowResolutionTimestamp: () => Math.floor(clock.monotonic()),
    SystemNative_GetSystemTimeAsTicks: () => toTicks(clock.now()),
    // The system that a program sees starts with its process.
    SystemNative_GetBootTimeTicks: () => ticksTo1970 + toTicks(clock.now() - processUsage(host).age),
    // Returns the percentage of a processor that was used since the call that filled the struct.
    SystemNative_GetCpuUtilization(previous: number) {
      const { userTime, systemTime } = processUsage(host);
      const [elapsed, system, user] = [clock.monotonic(), systemTime, userTime].map((time, i) => {
        const before = rt.memory.view.getBigInt64(previous + 8 * i, true);
        rt.memory.view.setBigInt64(previous + 8 * i, toNanoseconds(time), true);
        return Number(toNanoseconds(time) - before);
      });
      return elapsed > 0 ? (100 * (system + user)) / elapsed : 0;
    },
    SystemNative_GetNonCryptographicallySecureRandomBytes: random,
    SystemNative_GetCryptographicallySecureRandomBytes: random,
  };
});

export const utcName = "Coordinated Universal Time";
