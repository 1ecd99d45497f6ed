import { createRequire } from "node:module";
import type * as Os from "node:os";
import { fileURLToPath } from "node:url";
import type { Host, HostClock, SystemFacts } from "../../interp/host.ts";
import { monoFolder } from "../../interp/library/names/mono.ts";
import { netFolder } from "../../interp/library/names/net.ts";
import { loadNodeAlgorithms } from "./late.ts";
import { nodeConsole } from "./node-console.ts";
import { sleep } from "./node-descriptors.ts";
import { nodeFiles, systemPaths } from "./node-files.ts";
import { fillRandom, intlTimeZone } from "./web-platform.ts";

/** Where Mono installs itself on Linux and macOS. */
const installedLibraries = [
  "/usr/lib",
  "/usr/local/lib",
  "/opt/homebrew/lib",
  "/Library/Frameworks/Mono.framework/Versions/Current/lib",
].map((lib) => `${lib}/${monoFolder}`);

function describeSystem(): SystemFacts {
  const os: typeof Os = createRequire(import.meta.url)("node:os");
  const userName = (): string => {
    try {
      return os.userInfo().username;
    } catch {
      // A container's user may have no entry in the user database.
      return process.env.USER ?? "somebody";
    }
  };
  return {
    name: os.type(),
    release: os.release(),
    machineName: os.hostname(),
    userName: userName(),
    userId: process.geteuid?.() ?? 0,
    groupId: process.getegid?.() ?? 0,
    processId: process.pid,
    homeFolder: systemPaths.fromSystem(os.homedir()),
    temporaryFolder: systemPaths.fromSystem(os.tmpdir()),
    timeZone: intlTimeZone,
  };
}

/** The real world, as this Node process sees it. Each runtime should have its own, for its own working folder. */
export function nodeHost(): Host {
  const clock: HostClock = {
    now: Date.now,
    monotonic: () => Number(process.hrtime.bigint()) / 1e6,
    processorTime,
    sleep,
    usage() {
      const { user, system } = process.cpuUsage();
      return { age: 1000 * process.uptime(), userTime: user / 1000, systemTime: system / 1000 };
    },
  };
  return {
    environment: process.env,
    classLibraries: [
      fileURLToPath(new URL(`../lib/${monoFolder}`, import.meta.url)),
      ...installedLibraries,
      fileURLToPath(new URL(`../lib/${netFolder}`, import.meta.url)),
    ],
    files: nodeFiles(),
    console: nodeConsole(),
    clock,
    describeSystem,
    locale: () => (process.platform === "win32" ? new Intl.DateTimeFormat().resolvedOptions().locale : undefined),
    loadCompression: () => createRequire(import.meta.url)("fflate"),
    loadZlib: () => loadNodeAlgorithms().packages().zlib(),
    loadBrotli: () => loadNodeAlgorithms().nodeBrotli(),
    loadCryptography: () => loadNodeAlgorithms().nodeCryptography(),
    fillRandom,
  };
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
