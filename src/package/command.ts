// The `cilvm` command, but for what it needs of Node. It goes past the API's index, since a plain run must not load the
// whole API: whatever such a run does not need is imported only when a flag asks for it.
import { splitSearchPath } from "../api/core/host/search-paths.ts";
import { currentSession } from "../api/core/session.ts";
import { parseArguments } from "../api/driver/arguments.ts";
import { inform, Launch, reportFailure } from "../api/driver/launch.ts";

type Library = "mono" | "net";

/** What the command needs of the process that it runs in. */
export interface CommandProcess {
  /** The value of MONO_PATH. */
  readonly assemblyPath: string;
  /** Gives the path of the assembly, or the exit status if there is none. */
  compileCSharp(
    source: string,
    libraries: string[],
    library: Library | undefined,
  ): Promise<{ assembly: string; library: Library } | { status: number }>;
  /** Whether the event loop must run while the program does. Asked once the profilers have started. */
  needsEventLoop(): boolean;
  /** Called if the program proves not to be a short one. */
  readonly onLongRun: () => void;
}

async function main(args: readonly string[], outside: CommandProcess): Promise<number> {
  const { ownHost: host } = currentSession();
  const settings = parseArguments(args, host);
  const status = inform(settings);
  if (status !== undefined) return status;
  const [program, ...rest] = settings.command;
  if (/\.cs$/i.test(program)) {
    const libraries = [...splitSearchPath(outside.assemblyPath), ...host.classLibraries];
    const result = await outside.compileCSharp(program, libraries, settings.runtime.library);
    if ("status" in result) return result.status;
    settings.command = [result.assembly, ...rest];
    settings.runtime.library = result.library;
  }
  if (settings.hasExtras) {
    const { awaitExtras } = await import("./extras.ts");
    await awaitExtras(settings);
  }
  if (settings.command.length === 0) return 0;
  const launch = new Launch(settings, outside.onLongRun);
  return outside.needsEventLoop() ? launch.runAsync() : launch.run();
}

/** Gives the exit status. */
export const runCommand = (args: readonly string[], outside: CommandProcess): Promise<number> =>
  main(args, outside).catch(reportFailure);
