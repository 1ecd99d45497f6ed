// Reads the command line, and the response files and variables that add to it.
import type { Host, HostFiles } from "../../../interp/host.ts";
import { savedEncoding } from "../../../metadata/text.ts";
import { flags, ignoredFlags, unsupportedFlags } from "./flags.ts";
import { applyGcParams } from "./limit-flags.ts";
import { Settings, UsageError } from "./settings.ts";

/** Splits at white space outside quotes. A backslash escapes only a quote or a space, so Windows paths survive. */
function splitWords(text: string, source: string): string[] {
  const piece = /\\(["' ])|"((?:\\"|[^"])*)"|'([^']*)'|(["'])|(\s+)|(.)/gs;
  const words: string[] = [];
  let word: string | undefined;
  for (const [, escaped, double, single, unmatched, space, plain] of `${text}\n`.matchAll(piece)) {
    if (unmatched) throw new UsageError(`${source} has an unmatched ${unmatched}`);
    if (space && word !== undefined) words.push(word);
    word = space ? undefined : (word ?? "") + (escaped ?? double?.replaceAll('\\"', '"') ?? single ?? plain);
  }
  return words;
}

function readResponseFile(files: HostFiles, path: string): string[] {
  const bytes = files.readFile(path);
  if (!bytes) throw new UsageError(`cannot read the response file '${path}'`);
  let text: string;
  try {
    text = new TextDecoder(savedEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new UsageError(`the response file '${path}' is neither UTF-8 nor UTF-16`);
  }
  return splitWords(text.replace(/^\s*#.*$/gm, ""), `the response file '${path}'`);
}

/** Replaces the response files at the front of `words` by what they hold. */
class Words {
  /** Each word, with the response files that led to it. */
  private readonly queue: { word: string; files: readonly string[] }[];
  private files: readonly string[] = [];

  constructor(
    words: readonly string[],
    private readonly host: HostFiles,
  ) {
    this.queue = words.map((word) => ({ word, files: [] }));
  }

  get next(): string | undefined {
    return this.queue[0]?.word;
  }

  get rest(): string[] {
    return this.queue.map(({ word }) => word);
  }

  take(): string | undefined {
    const entry = this.queue.shift();
    this.files = entry?.files ?? [];
    return entry?.word;
  }

  include(path: string): void {
    if (this.files.includes(this.host.resolve(path)))
      throw new UsageError(`the response file '${path}' includes itself`);
    const files = [...this.files, this.host.resolve(path)];
    this.queue.unshift(...readResponseFile(this.host, path).map((word) => ({ word, files })));
  }
}

/** Says where a mistake was made. */
function within(source: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`${source}: ${error.message}`) : error;
  }
}

function applyFlag(settings: Settings, word: string, words: Words): void {
  const [name] = word.split("=", 1);
  const given = name === word ? undefined : word.slice(name.length + 1);
  if (name === "--response") {
    if (!given) throw new UsageError("--response needs a value: --response=FILE");
    return words.include(given);
  }
  const flag = Object.values(flags)
    .flat()
    .find(({ names }) => names.includes(name));
  if (!flag) {
    if (ignoredFlags.has(name)) return;
    const reason = Object.keys(unsupportedFlags).find((key) => unsupportedFlags[key].includes(name));
    throw new UsageError(reason ? `${name} is not supported: ${reason}` : `unknown option '${word}'; see cilvm --help`);
  }
  const value = given ?? (flag.value?.startsWith(" ") ? words.take() : undefined);
  if (!flag.value && value !== undefined) throw new UsageError(`${name} takes no value`);
  if (flag.value && !flag.value.startsWith("[") && !value) {
    throw new UsageError(`${name} needs a value: ${name}${flag.value}`);
  }
  within(name, () => flag.apply(settings, value));
}

/** Returns the words after the flags. */
function applyFlags(settings: Settings, args: readonly string[], files: HostFiles): string[] {
  const words = new Words(args, files);
  while (words.next?.startsWith("-")) {
    const word = words.take()!;
    if (word === "--") break;
    applyFlag(settings, word, words);
  }
  return words.rest;
}

export function parseArguments(
  args: readonly string[],
  { environment, files }: Pick<Host, "environment" | "files">,
): Settings {
  const settings = new Settings();
  const { MONO_ENV_OPTIONS = "", MONO_PROFILE, MONO_TRACE, MONO_CONFIG, MONO_GC_PARAMS } = environment;
  if (MONO_PROFILE) settings.profilers.push(MONO_PROFILE);
  settings.trace = MONO_TRACE || undefined;
  settings.config = MONO_CONFIG || undefined;
  within("MONO_GC_PARAMS", () => applyGcParams(settings, MONO_GC_PARAMS ?? ""));
  within("MONO_ENV_OPTIONS", () => {
    const [stray] = applyFlags(settings, splitWords(MONO_ENV_OPTIONS, "it"), files);
    if (stray !== undefined) throw new UsageError(`'${stray}' is not an option`);
  });
  settings.command = applyFlags(settings, args, files);
  const { allowRead, allowWrite, allowEnv } = settings.grants;
  const grant = allowRead.length > 0 ? "read" : allowWrite.length > 0 ? "write" : allowEnv && "env";
  if (grant && !settings.isSandboxed) throw new UsageError(`--allow-${grant} needs --sandbox`);
  return settings;
}
