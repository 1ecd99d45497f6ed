// Every flag of `cilvm`. Parsing and the help text both follow from these tables.
import { limitFlags } from "./limit-flags.ts";
import { type Flag, UsageError } from "./settings.ts";

function oneOf<Choice extends string>(value: string, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new UsageError(`'${value}' is not one of ${choices.join(", ")}`);
}

/** By the heading that the help gives them. */
export const flags: Readonly<Record<string, readonly Flag[]>> = {
  Running: [
    {
      names: ["--interpreter", "--interp"],
      help: "Never compile to WebAssembly",
      apply: ({ runtime }) => void (runtime.interpreter = true),
    },
    {
      names: ["--library"],
      value: "=mono|net",
      help: "The class library; by default, the one that the program was built for",
      apply({ runtime }, value) {
        if (value !== "mono" && value !== "net") throw new UsageError(`--library takes mono or net, not '${value}'`);
        runtime.library = value;
      },
    },
    {
      names: ["--config"],
      value: " FILE",
      help: "Read dllmap entries from FILE",
      apply: (settings, file) => void (settings.config = file),
    },
  ],
  Limits: limitFlags,
  Sandbox: [
    {
      names: ["--sandbox"],
      help: "Give the program no files, variables or facts of the host but those granted",
      apply: (settings) => void (settings.isSandboxed = true),
    },
    {
      names: ["--allow-read"],
      value: "=PATH",
      help: "Grant the reading of a file or folder; may be repeated",
      apply: ({ grants }, path) => void grants.allowRead.push(path!),
    },
    {
      names: ["--allow-write"],
      value: "=PATH",
      help: "Grant its reading and writing; may be repeated",
      apply: ({ grants }, path) => void grants.allowWrite.push(path!),
    },
    {
      names: ["--allow-env"],
      value: "[=NAME[,NAME]]",
      help: "Grant all environment variables, or those named",
      apply({ grants }, names) {
        if (names === undefined) grants.allowEnv = true;
        else if (grants.allowEnv !== true) grants.allowEnv = [...(grants.allowEnv || []), ...names.split(",")];
      },
    },
  ],
  Observing: [
    {
      names: ["--profile"],
      value: "[=NAME[:ARGS]]",
      help: "Load a bundled profiler, the package mono-profiler-NAME or a .ts, .js or .mjs file",
      apply: ({ profilers }, description = "default") => void profilers.push(description),
    },
    {
      names: ["--trace"],
      value: "[=EXPRESSION]",
      help: "Print calls with their arguments and results; see --help-trace",
      apply: (settings, expression = "") => void (settings.trace = expression),
    },
    {
      names: ["--debug"],
      value: "[=OPTIONS]",
      help: "Put files and lines in stack traces, where there are symbols",
      apply(settings, options) {
        for (const option of options?.split(",") ?? []) oneOf(option, ["casts", "mdb-optimizations", "gdb"]);
        settings.debug = true;
      },
    },
    {
      names: ["--stats"],
      help: "Print what the runtime did, when the program ends",
      apply: (settings) => void (settings.stats = true),
    },
    {
      names: ["--verbose", "-v"],
      help: "Print each method as it is prepared; twice, also each class and collection",
      apply: (settings) => void settings.verbosity++,
    },
    {
      names: ["--stress"],
      value: "=MODE[,MODE]",
      help: "Collect (gc), compile (compile) or suspend (suspend) at every chance, to expose faults",
      apply({ runtime }, modes) {
        const chosen = modes!.split(",").map((mode) => oneOf(mode, ["gc", "compile", "suspend"] as const));
        runtime.stress = [...(runtime.stress ?? []), ...chosen];
      },
    },
  ],
  Information: [
    {
      names: ["--help", "-h", "--help-devel", "--help-debug"],
      help: "Show this text",
      apply: (settings) => void (settings.show = "help"),
    },
    {
      names: ["--help-trace"],
      help: "Show the syntax of --trace",
      apply: (settings) => void (settings.show = "trace help"),
    },
    {
      names: ["--version", "-V"],
      value: "[=number]",
      help: "Show the version",
      apply: (settings, form) => void (settings.show = form && oneOf(form, ["number"]) ? "version number" : "version"),
    },
  ],
};

/** These only tune Mono's native code or collector, so scripts that pass them keep working. */
export const ignoredFlags: ReadonlySet<string> = new Set(
  `-O --optimize --gc --gc-debug --llvm --nollvm --ffast-math --desktop --server --runtime --arch --aot-path
  --hybrid-aot --use-map-jit --no-x86-stack-align --attach --assembly-loader`.split(/\s+/),
);

const noNativeCode = "cilvm makes no native code; --profile=aot:input=FILE compiles methods ahead of Main";
const jitDevelopment = "it serves the development of Mono's own JIT";

/** Mono's flags whose effect cilvm cannot give, by the reason. */
export const unsupportedFlags: Readonly<Record<string, readonly string[]>> = {
  [noNativeCode]: [
    "--aot",
    "--full-aot",
    "--full-aot-interp",
    "--llvmonly",
    "--apply-bindings",
    "--jitmap",
    "--jitdump",
  ],
  [jitDevelopment]: `--bisect --break --breakonex --break-at-bb --compile --compile-all --graph --ncompile --regression
    --print-vtable --single-method --statfile --inject-async-exc --list-opt`.split(/\s+/),
  "cilvm has no debugger agent": ["--debugger-agent", "--soft-breakpoints"],
  "cilvm has no verifier of type safety": ["--verify-all", "--security"],
  "cilvm runs one program": ["--agent"],
  "cilvm shares nothing between processes": ["--wapi"],
  "cilvm installs no signal handlers": ["--handlers", "--help-handlers"],
};
