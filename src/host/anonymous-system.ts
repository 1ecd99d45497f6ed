import type { SystemFacts } from "../../interp/host.ts";

/** The facts of a system that is nobody's. */
export function anonymousSystem(): SystemFacts {
  return {
    name: "cilvm",
    release: "1.0.0",
    machineName: "localhost",
    userName: "user",
    userId: 1000,
    groupId: 1000,
    processId: 1,
    homeFolder: "/home/user",
    temporaryFolder: "/tmp",
    timeZone: () => "UTC",
  };
}
