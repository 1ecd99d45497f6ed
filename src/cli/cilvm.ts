// The `cilvm` command under Node.
import { runCommand } from "../package/command.ts";

/** Gives the exit status. The launcher calls it, and is told if the program proves not to be a short one. */
export const run = (args: readonly string[], onLongRun: () => void): Promise<number> =>
  runCommand(args, {
    assemblyPath: process.env.MONO_PATH ?? "",
    async compileCSharp(source, libraries, library) {
      const { compileCSharp } = await import("./csharp.ts");
      return compileCSharp(source, libraries, library);
    },
    // Node delivers a signal through the event loop, so a profiler that listens for one needs the loop to run.
    needsEventLoop: () => ["SIGINT", "SIGTERM", "SIGUSR2"].some((signal) => process.listenerCount(signal) > 0),
    onLongRun,
  });
