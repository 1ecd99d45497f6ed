// Finds a profiler module by its description, and calls its entry point.
import { optionalText } from "../core/arguments.ts";
import { ProfilerLoadError } from "../core/errors.ts";
import { baseName } from "../core/host/search-paths.ts";
import { currentSession, type Session, setCurrentSession } from "../core/session.ts";
import { describeError } from "./dispatcher.ts";
import { findModule, importModule } from "./platform.ts";
import type { ProfilerHost } from "./profiler-host.ts";
import { registryOf } from "./profilers.ts";
import { profilerHost } from "./services.ts";

type EntryPoint<Api> = (desc: string, api: Api, host: ProfilerHost) => unknown;

/** What the loader needs from the floors above it. */
export interface Catalogue<Api> {
  /** The package's exports, which every profiler is given. */
  readonly api: Api;
  /** The profilers that are found without a package, by name. */
  readonly bundled: Readonly<Record<string, EntryPoint<Api>>>;
}

type Exports = Readonly<Record<string, unknown>>;

const extension = /\.[cm]?[jt]s$/;

function entryPointOf<Api>(exports: Exports, name: string, file: string): EntryPoint<Api> {
  const base = baseName(name).replace(extension, "");
  const identifier = base.replace(/[^\p{ID_Continue}$]/gu, "_");
  const wanted = `mono_profiler_init_${identifier}`;
  const names = [wanted, `mono_profiler_init_${base}`, `mono_profiler_startup_${identifier}`, "mono_profiler_startup"];
  const all: Exports = { ...(exports.default as Exports | undefined), ...exports };
  const found = names.map((candidate) => all[candidate]).find((value) => typeof value === "function");
  if (found) return found as EntryPoint<Api>;
  const others = Object.keys(all).filter((key) => key.startsWith("mono_profiler_"));
  const hint = others.length > 0 ? `; it exports ${others.join(", ")}` : "";
  throw new ProfilerLoadError(`the profiler '${file}' exports no function ${wanted} or mono_profiler_startup${hint}`);
}

function locate(name: string, bundledNames: readonly string[]): string {
  const isPath = extension.test(name) || /[\\/]/.test(name);
  const { file, searched } = findModule(isPath ? name : `mono-profiler-${name}`, isPath);
  if (file !== undefined) return file;
  if (isPath) throw new ProfilerLoadError(`the profiler '${name}' was not found: there is no file ${searched}`);
  throw new ProfilerLoadError(
    `the profiler '${name}' was not found: it is not bundled (${bundledNames.join(", ")}), ` +
      `there is no package mono-profiler-${name} in ${searched}, and a file's name ends in .ts, .js or .mjs`,
  );
}

/** Makes what `work` throws or rejects with into a ProfilerLoadError. */
function failing<Result>(problem: string, describe: (error: unknown) => string, work: () => Result): Result {
  const fail = (cause: unknown): never => {
    throw new ProfilerLoadError(`${problem}: ${describe(cause).replace(/\s*\n\s*/g, " ")}`, { cause });
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(fail) as Result) : result;
  } catch (error) {
    return fail(error);
  }
}

/** Calls an entry point, so that the profilers which it creates go by `name` in messages. */
export function startProfiler<Api>(
  session: Session,
  api: Api,
  name: string,
  desc: string,
  entryPoint: EntryPoint<Api>,
): unknown {
  const registry = registryOf(session);
  const outer = registry.loading;
  // A plain Error is how a profiler rejects its options.
  const describe = (error: unknown): string =>
    error instanceof Error && error.name === "Error" ? error.message : describeError(error);
  let result: unknown;
  setCurrentSession(session);
  registry.loading = name;
  try {
    result = failing(`the profiler '${name}' could not start`, describe, () =>
      entryPoint(desc, api, profilerHost(session)),
    );
  } finally {
    if (!(result instanceof Promise)) registry.loading = outer;
  }
  return result instanceof Promise ? result.finally(() => (registry.loading = outer)) : result;
}

/** Loads "NAME[:ARGS]" into the current session, and returns what its entry point returns, or a promise of that. */
export function loadProfiler<Api extends object>(catalogue: Catalogue<Api>, description: string | null): unknown {
  const { api, bundled } = catalogue;
  const given = optionalText(description, "desc");
  const desc = !given || given === "default" ? "log:report" : given;
  // The colon of a drive letter does not end the name.
  const [name] = /^(?:[A-Za-z]:(?=[\\/]))?[^:]*/.exec(desc)!;
  const session = currentSession();
  if (Object.hasOwn(bundled, name)) return startProfiler(session, api, name, desc, bundled[name]);
  const file = locate(name, Object.keys(bundled));
  const start = (exports: Exports): unknown =>
    startProfiler(session, api, name, desc, entryPointOf(exports, name, file));
  const loaded = failing(`the profiler '${name}' could not be loaded`, describeError, () => importModule(file, api));
  return loaded instanceof Promise ? loaded.then(start) : start(loaded);
}
