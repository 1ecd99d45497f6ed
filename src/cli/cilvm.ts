// Whatever a plain run does not need is imported only when a flag asks for it.
import { splitSearchPath } from "../api/core/loading/search-paths.ts";
import { currentSession } from "../api/core/session.ts";
import { parseArguments } from "../api/driver/arguments.ts";
import { inform, Launch, reportFailure } from "../api/driver/launch.ts";

async function main(args: readonly string[], onLongRun: () => void): Promise<number> {
  const { ownHost: host } = currentSession();
  const settings = parseArguments(args, host);
  const status = inform(settings);
  if (status !== undefined) return status;
  const [program, ...rest] = settings.command;
  if (/\.cs$/i.test(program)) {
    const { compileCSharp } = await import("./csharp.ts");
    const result = compileCSharp(program, [...splitSearchPath(process.env.MONO_PATH ?? ""), ...host.classLibraries]);
    if ("status" in result) return result.status;
    settings.command = [result.assembly, ...rest];
  }
  if (settings.hasExtras) {
    const { applyExtras } = await import("../api/driver/extras.ts");
    for (const started of applyExtras(settings)) await started;
  }
  if (settings.command.length === 0) return 0;
  const launch = new Launch(settings, onLongRun);
  // Node delivers a signal through the event loop, so a profiler that listens for one needs the loop to run.
  const isListening = ["SIGINT", "SIGTERM", "SIGUSR2"].some((signal) => process.listenerCount(signal) > 0);
  return isListening ? launch.runAsync() : launch.run();
}

/** Gives the exit status. The launcher calls it, and is told if the program proves not to be a short one. */
export const run = (args: readonly string[], onLongRun: () => void): Promise<number> =>
  main(args, onLongRun).catch(reportFailure);
