// A host that needs nothing of Node: for browsers, workers and tests.
import { Deflate, Gzip, Inflate } from "fflate";
import type { Host, HostFiles } from "../../interp/host.ts";
import { monoFolder } from "../../interp/library/names/mono.ts";
import { netFolder } from "../../interp/library/names/net.ts";
import { anonymousSystem } from "./anonymous-system.ts";
import { memoryFiles } from "./memory-files.ts";
import { packages } from "./packages.ts";
import { portableCryptography } from "./portable-cryptography.ts";
import { nullConsole, redirect, type Streams } from "./text-console.ts";
import { fillRandom, intlTimeZone } from "./web-platform.ts";

export interface MemoryHostOptions extends Streams {
  /** As in the package, Mono's library belongs in /lib/mono/4.5, its machine.config in /lib/etc/mono/4.5, and .NET's in /lib/net/10.0. */
  readonly files?: HostFiles;
  readonly environment?: Host["environment"];
}

/** A page without cross-origin isolation has no way to block, so it spins. Asynchronous runs do not come here. */
function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  const mayBlock = typeof SharedArrayBuffer !== "undefined" && typeof document === "undefined";
  if (mayBlock) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  while (performance.now() < end);
}

export function memoryHost(options: MemoryHostOptions = {}): Host {
  return {
    files: options.files ?? memoryFiles(),
    console: redirect(nullConsole, options),
    clock: { now: Date.now, monotonic: () => performance.now(), sleep },
    environment: options.environment ?? {},
    classLibraries: [`/lib/${monoFolder}`, `/lib/${netFolder}`],
    describeSystem: () => ({ ...anonymousSystem(), timeZone: intlTimeZone }),
    fillRandom,
    loadCompression: () => ({ Deflate, Gzip, Inflate }),
    loadZlib: () => packages().zlib(),
    loadCryptography: portableCryptography,
  };
}
