import { TableId, type TableName } from "../../../metadata/package.ts";
import { checkView, moduleView, selectionView, type Selector } from "./code-views.ts";
import { headerView } from "./header-view.ts";
import { heapViews, resourcesView } from "./heap-views.ts";
import { rawTableView, tableViews } from "./table-views.ts";
import { RequestError, type View } from "./view.ts";

export const namedViews: ReadonlyMap<string, View> = new Map(
  Object.entries({ ...tableViews, ...heapViews, headers: headerView, presources: resourcesView, check: checkView }),
);

const switches = ["json", "lines", "show-tokens", "mresources", "help", "version"] as const;
const aliases: Readonly<Record<string, string>> = {
  "-h": "--help",
  "-o": "--output",
  "--show-method-tokens": "--show-tokens",
};

export interface Options {
  readonly files: string[];
  readonly views: View[];
  readonly switches: Set<(typeof switches)[number]>;
  /** Where to look for referenced assemblies. */
  readonly folders: string[];
  output?: string;
}

const tableSwitches = Object.keys(tableViews)
  .map((name) => `--${name} `)
  .join("")
  .replace(/(.{1,96}) /g, "  $1\n");

export const usage = `Usage: cilvm-dis [options] FILE...

Prints .NET assemblies as IL, or the parts of them that the options name.

Code
  --type=NAME          a type: System.String, List, Outer/Inner
  --method=NAME        a method: Main, String::Concat, 'Math::Abs(int32)'
  --token=HEX          the type or member with that token
  --lines              add source lines and the names of locals, from a PDB or .mdb file
  --show-tokens        add tokens as comments

Tables
${tableSwitches}  --table=NAME         any table, column by column

The file
  --headers            PE and CLI headers, streams and table sizes
  --strings --userstrings --blob --guids
                       the heaps
  --presources         list the embedded resources
  --mresources         save the embedded resources in the current folder
  --check              decode everything, and print the counts

General
  --json               print JSON
  -o, --output=FILE    write to FILE
  --lib=FOLDER         also look there for referenced assemblies
  -h, --help  --version
`;

export function parseOptions(args: readonly string[]): Options {
  const options: Options = { files: [], views: [], switches: new Set(), folders: [] };
  const selectors: Selector[] = [];
  const rest = [...args];
  while (rest.length > 0) {
    const arg = rest.shift()!;
    if (arg === "--") options.files.push(...rest.splice(0));
    else if (!arg.startsWith("-")) options.files.push(arg);
    else parseOption(aliases[arg] ?? arg, rest, options, selectors);
  }
  if (selectors.length > 0) options.views.push(selectionView(selectors));
  if (options.views.length === 0 && !options.switches.has("mresources")) options.views.push(moduleView);
  return options;
}

function parseOption(arg: string, rest: string[], options: Options, selectors: Selector[]): void {
  const [, name = "", attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
  const value = (): string => (attached ?? rest.shift()) || refuse(`--${name} needs a value`);
  const known = switches.find((candidate) => candidate === name);
  const view = namedViews.get(name);
  // Without a value, --method is the table.
  const namesMethod = name === "method" && (attached !== undefined || rest[0]?.includes("::"));
  if (name === "type" || name === "token" || namesMethod) selectors.push({ by: name, text: value() });
  else if (name === "table") options.views.push(rawTableView(findTable(value())));
  else if (name === "output") options.output = value();
  else if (name === "lib") options.folders.push(value());
  else if (!known && !view) refuse(`unknown option ${arg}`);
  else if (attached !== undefined) refuse(`--${name} takes no value`);
  else if (known) options.switches.add(known);
  else options.views.push(view!);
}

function findTable(name: string): TableName {
  const names = Object.keys(TableId) as TableName[];
  const found = names.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  return found ?? refuse(`no table is named ${name}; there are ${names.join(", ")}`);
}

function refuse(message: string): never {
  throw new RequestError(`${message} (see --help)`);
}
