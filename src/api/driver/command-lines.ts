// The work of the functions of mono/jit/jit.h that take a command line. src/package makes the public ones of them.
import { text, texts } from "../core/arguments.ts";
import { ProfilerLoadError } from "../core/errors.ts";
import { rangeError } from "../core/misuse.ts";
import { nextSession, type Session } from "../core/session.ts";
import { prepareRuntime } from "../runtime/jit.ts";
import { parseArguments } from "./arguments.ts";
import { applyExtras, type ProfilerStarter } from "./extras.ts";
import { inform, Launch, reportFailure } from "./launch.ts";
import { type Settings, UsageError } from "./settings.ts";

function applyExtrasAtOnce(settings: Settings, starter: ProfilerStarter): void {
  for (const started of applyExtras(settings, starter)) {
    if (!(started instanceof Promise)) continue;
    started.catch(() => {});
    throw new ProfilerLoadError("a profiler starts asynchronously: await mono_profiler_load for it first");
  }
}

function runCommandLine(session: Session, args: readonly string[], starter: ProfilerStarter): number {
  const settings = parseArguments(args, session.ownHost);
  const status = inform(settings);
  if (status !== undefined) return status;
  applyExtrasAtOnce(settings, starter);
  return settings.command.length > 0 ? new Launch(settings).run() : 0;
}

export function runMain(argv: readonly string[], starter: ProfilerStarter): number {
  const args = texts(argv, "argv").slice(1);
  const session = nextSession();
  try {
    return runCommandLine(session, args, starter);
  } catch (error) {
    return reportFailure(error, session);
  } finally {
    // What a failed start registered must not reach a later runtime.
    if (session.state === "next") session.close();
  }
}

export function applyOptions(argv: readonly string[], starter: ProfilerStarter): void {
  const { files } = nextSession().ownHost;
  try {
    const settings = parseArguments(texts(argv, "argv"), { files, environment: {} });
    if (settings.command.length > 0) throw new UsageError(`'${settings.command[0]}' is not an option`);
    if (settings.show || settings.stats) throw new UsageError("--help, --version and --stats belong to mono_main");
    applyExtrasAtOnce(settings, starter);
    prepareRuntime(settings.options);
  } catch (error) {
    throw error instanceof UsageError ? rangeError(error.message) : error;
  }
}

export function setTraceOptions(options: string, starter: ProfilerStarter): boolean {
  try {
    starter.trace(text(options, "options"));
    return true;
  } catch (error) {
    if (error instanceof ProfilerLoadError) return false;
    throw error;
  }
}
