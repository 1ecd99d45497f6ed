import { version } from "../../../package.json";
import { flags } from "./flags.ts";
import type { Flag, Settings } from "./settings.ts";

const line = (usage: string, help: string): string => `  ${usage.padEnd(28)} ${help}\n`;

function describe({ names: [name, ...others], value = "", help }: Flag): string {
  return line([name + value, ...others.filter((other) => !other.startsWith("--"))].join(", "), help);
}

export function helpText(): string {
  const sections = Object.entries(flags).map(([heading, list]) => `\n${heading}:\n${list.map(describe).join("")}`);
  return `Usage: cilvm [options] program.exe|program.cs [arguments]
${sections.join("")}
More options:
${line("--response=FILE", "Read options from FILE")}${line("MONO_ENV_OPTIONS", "A variable whose options come before the others")}
Flags that only tune Mono's native code or collector, such as -O= and --gc=sgen, are accepted and ignored.
`;
}

const traceHelp = `Usage: cilvm --trace[=EXPRESSION] program.exe [arguments]

An expression is a list of these, with commas between. A minus sign before one excludes, and the last match decides.
${[
  line("all", "Every method; the default"),
  line("none", "No method"),
  line("program", "The methods of the program's own assembly"),
  line("ASSEMBLY", "The methods of an assembly, by its name"),
  line("N:NAMESPACE", "The methods of a namespace"),
  line("T:TYPE", "The methods of a type, by its full name"),
  line("M:TYPE:METHOD[(TYPES)]", "A method; TYPE or METHOD may be *"),
  line("E:TYPE, E:all", "A stack trace whenever such an exception is thrown"),
  line("disabled", "Print nothing until SIGUSR2, which switches tracing on and off"),
].join("")}`;

export function informationText(topic: NonNullable<Settings["show"]>): string {
  if (topic === "help") return helpText();
  if (topic === "trace help") return traceHelp;
  if (topic === "version number") return `${version}\n`;
  return `cilvm version ${version}\n`;
}
