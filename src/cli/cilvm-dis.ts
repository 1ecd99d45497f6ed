#!/usr/bin/env node
import { readFileSync, statSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { monoFacades, monoFolder } from "../../interp/library/names/mono.ts";
import { BadImageError, folderResolver, loadSymbols, type Module, openModule } from "../../metadata/package.ts";
import { readIfPresent, saveResources } from "./dis/files.ts";
import { writeJson } from "./dis/json.ts";
import { Listing, type Settings } from "./dis/listing.ts";
import { type Options, parseOptions, usage } from "./dis/options.ts";
import { printable } from "./dis/quoting.ts";
import { RequestError } from "./dis/view.ts";
import {
  attempt,
  FileError,
  OutputClosed,
  packageFile,
  packageVersion,
  type Write,
  writeOutput,
} from "./system/files.ts";

function warn(message: string): void {
  process.stderr.write(`cilvm-dis: ${printable(message)}\n`);
}

function report(error: Error): void {
  warn(error.message);
  process.exitCode = 1;
}

function open(file: string, options: Options): { module: Module; settings: Settings } {
  const searched = (process.env.MONO_PATH ?? "").split(delimiter).filter(Boolean);
  const library = [`lib/${monoFolder}`, `lib/${monoFolder}/${monoFacades}`].map(packageFile);
  const resolver = folderResolver([...options.folders, dirname(file), ...searched, ...library], readIfPresent);
  const bytes = attempt(`read ${file}`, () => readFileSync(file));
  const module = openModule(bytes, { file, resolver });
  const wantsLines = options.switches.has("lines");
  const symbols = wantsLines ? loadSymbols(module.image, readIfPresent) : undefined;
  if (wantsLines && !symbols) warn(`${file}: no portable PDB or .mdb file of this build was found`);
  return { module, settings: { showTokens: options.switches.has("show-tokens"), symbols, report } };
}

/** One file's failure does not stop the others, unless that would leave an output file incomplete. */
function* eachFile<Result>(options: Options, use: (module: Module, settings: Settings) => Result): Iterable<Result> {
  for (const file of options.files) {
    try {
      const { module, settings } = open(file, options);
      if (options.switches.has("mresources")) saveResources(module);
      yield use(module, settings);
    } catch (error) {
      if (options.files.length === 1 || options.output !== undefined || !isExpected(error)) throw error;
      report(error);
    }
  }
}

function printText(options: Options, write: Write): void {
  const print = (module: Module, settings: Settings): void => {
    const out = new Listing(write, settings);
    if (options.files.length > 1) out.comment(module.image.file);
    options.views.forEach((view, index) => {
      if (index > 0) out.line();
      out.part(() => view.print(out, module));
    });
  };
  Array.from(eachFile(options, print));
}

function printJson(options: Options, write: Write): void {
  const objects = eachFile(options, (module, settings) =>
    Object.assign({ file: module.image.file }, ...options.views.map((view) => view.describe(module, settings))),
  );
  writeJson(write, options.files.length > 1 ? objects : [...objects][0]);
  write("\n");
}

function isExpected(error: unknown): error is Error {
  return error instanceof BadImageError || error instanceof RequestError || error instanceof FileError;
}

async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  const { switches, files, output } = options;
  if (switches.has("help")) return void process.stdout.write(usage);
  if (switches.has("version")) return console.log(`cilvm-dis ${packageVersion()}`);
  if (files.length === 0) throw new RequestError("no file was given (see --help)");
  const inputs = output === undefined ? [] : files.map((file) => attempt(`read ${file}`, () => statSync(file)));
  await writeOutput(output, inputs, (write) => (switches.has("json") ? printJson : printText)(options, write));
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (isExpected(error)) report(error);
  else if (!(error instanceof OutputClosed)) throw error;
}
