// Argument handling for the development scripts.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { cilvmPath } from "../test/support/run.js";

export function fail(message) {
  console.error(message);
  process.exit(2);
}

/** Node's `parseArgs`, with `--help`, and with one line and the usage for a mistake. */
export function parseCommandLine(usage, options, { allowPositionals = true } = {}) {
  let parsed;
  try {
    parsed = parseArgs({ options: { ...options, help: { type: "boolean", short: "h" } }, allowPositionals });
  } catch (error) {
    fail(`${error.message.split(". ")[0]}\n${usage}`);
  }
  if (parsed.values.help) {
    console.log(usage);
    process.exit(0);
  }
  return parsed;
}

export function integerOption(name, text, least = 1) {
  if (!/^\d+$/.test(text) || Number(text) < least) fail(`--${name} takes an integer from ${least} up, not "${text}"`);
  return Number(text);
}

/** The comma-separated names of `text`, each one of `known`; "all" stands for all of them. */
export function choose(what, text, known) {
  const names = text === "all" ? known : text.split(",");
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) fail(`unknown ${what} "${unknown}"; choose from ${known.join(", ")}`);
  return names;
}

/** npm runs a script from the project's root, but a path means what it meant where the user typed it. */
export const userPath = (path) => resolve(process.env.npm_lifecycle_event ? (process.env.INIT_CWD ?? ".") : ".", path);

export function requireBuild(path = cilvmPath) {
  if (!existsSync(path)) fail(`${path} is missing: run \`npm run build\``);
}
