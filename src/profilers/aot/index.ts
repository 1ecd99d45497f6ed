// --profile=aot: records the methods that a program runs, or compiles those of such a record ahead of Main.
import type * as Mono from "../../api/index.ts";
import { Destination, outputHelp } from "../destination.ts";
import { integerValue, parseOptions, textValue, unknownOption } from "../options.ts";
import { AotDescription } from "./describe.ts";
import { type AotRecord, decodeAotProfile, encodeAotProfile } from "./format.ts";
import { AotResolver } from "./resolve.ts";

const help = `Usage: cilvm --profile=aot[:OPTION,...] program.exe

${outputHelp}  duration=SECONDS     write the profile after this time, and not at the end
  input=FILE           compile the methods of a profile before Main, and write none unless output is given; may be repeated
  verbose              list the methods that are recorded, or that are not found
`;

interface Input {
  readonly path: string;
  readonly records: Map<number, AotRecord>;
}

/** Takes a line for standard error. */
type Say = (line: string) => void;

function readInput({ files }: Mono.ProfilerHost, path: string): Input {
  const bytes = files.readFile(path);
  try {
    if (!bytes) throw new Error("there is no such file");
    return { path, records: decodeAotProfile(bytes) };
  } catch (cause) {
    throw new Error(`cannot read '${path}': ${(cause as Error).message}`, { cause });
  }
}

function record(
  mono: typeof Mono,
  host: Mono.ProfilerHost,
  destination: Destination,
  seconds: number,
  note?: Say,
): void {
  const handle = mono.mono_profiler_create();
  const methods: Mono.MonoMethod[] = [];
  let isWritten = false;
  let deadline: number | undefined;
  const write = (): void => {
    if (isWritten) return;
    isWritten = true;
    mono.mono_profiler_set_jit_done_callback(handle, null);
    const description = new AotDescription(mono);
    for (const method of methods) {
      if (description.addMethod(method) !== undefined) note?.(`recorded ${mono.mono_method_full_name(method, true)}`);
    }
    destination.write(encodeAotProfile(description.records));
    destination.close();
  };
  mono.mono_profiler_set_jit_done_callback(handle, (_, method) => void methods.push(method));
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, write);
  if (seconds === Infinity) return;
  host.onTick(() => {
    if (host.now() >= (deadline ??= host.now() + 1000 * seconds)) write();
  });
}

/** The first call from the host, once there is a program, is Main's. By then its assemblies can be found. */
function compileAhead(mono: typeof Mono, inputs: readonly Input[], warn: Say, note?: Say): void {
  const handle = mono.mono_profiler_create();
  mono.mono_profiler_set_method_begin_invoke_callback(handle, () => {
    mono.mono_profiler_set_method_begin_invoke_callback(handle, null);
    for (const { path, records } of inputs) {
      const { found, missing } = new AotResolver(mono, records);
      const compiled = mono.compileMethods(found);
      for (const { name, signature } of missing) note?.(`not found: ${name} ${signature}`);
      note?.(`compiled ${compiled} methods of '${path}'`);
      if (missing.length > 0)
        warn(`${missing.length} of the ${found.length + missing.length} methods of '${path}' were not found`);
    }
  });
}

export function mono_profiler_init_aot(desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const say: Say = (line) => host.write(2, `cilvm: aot: ${line}\n`);
  const inputs: Input[] = [];
  let output: string | undefined;
  let seconds = Infinity;
  let note: Say | undefined;
  for (const option of parseOptions(desc)) {
    const [name] = option;
    if (name === "help") return host.write(1, help);
    if (name === "output") output = textValue(option);
    else if (name === "input") inputs.push(readInput(host, textValue(option)));
    else if (name === "duration") seconds = integerValue(option, 1);
    else if (name === "verbose") note = say;
    else throw unknownOption("aot", option);
  }
  if (inputs.length === 0 || output !== undefined)
    record(mono, host, new Destination(host, output ?? "output.aotprofile"), seconds, note);
  if (inputs.length > 0) compileAhead(mono, inputs, say, note);
}
