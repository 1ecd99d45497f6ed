// Runs one program, sampling it as it goes. The run is asynchronous, so messages still arrive, and threads that block
// need no SharedArrayBuffer.
import * as mono from "cilvm";
import { webHost } from "cilvm/web";
import { disassemble } from "./disassemble.ts";
import type { FromRunner, Output, Program, ToRunner } from "./messages.ts";
import { startSampling } from "./sampler.ts";

const send = (message: FromRunner): void => postMessage(message);
const stopper = new AbortController();
const input: (string | null)[] = [];
let isWaiting = false;
let unsent: Output[] = [];

function flush(): void {
  if (unsent.length > 0) send({ kind: "output", parts: unsent });
  unsent = [];
}

/** A message for each write would let a tight loop freeze the page. */
const writerTo = (stream: Output["stream"]) => (text: string) => {
  const last = unsent.at(-1);
  if (!last) setTimeout(flush, 30);
  if (last?.stream === stream) last.text += text;
  else unsent.push({ stream, text });
};

function read(): string | null | undefined {
  if (input.length === 0 && !isWaiting) {
    flush();
    send({ kind: "waiting" });
  }
  isWaiting = input.length === 0;
  return input[0] === null ? null : input.shift();
}

async function run({ main, files }: Program, args: readonly string[]): Promise<FromRunner> {
  const host = await webHost({ library: "lib", stdin: read, stdout: writerTo("stdout"), stderr: writerTo("stderr") });
  host.files.changeDirectory("/home/user");
  for (const [name, bytes] of Object.entries(files)) host.files.writeFile(name, bytes);
  send({ kind: "il", text: disassemble(main, host.files.readFile) });

  mono.prepareRuntime({ host, signal: stopper.signal, maxHeapSize: 1 << 30 });
  mono.mono_debug_init(mono.MONO_DEBUG_FORMAT_MONO);
  const samples = startSampling();
  const start = performance.now();
  const domain = mono.mono_jit_init(main);
  const error: mono.Holder<mono.BadImageError | null> = { value: null };
  const assembly = mono.mono_domain_assembly_open(domain, main, error);
  if (!assembly) throw new Error(`${main} is not a .NET assembly (${error.value?.message}).`);
  await mono.mono_jit_exec_async(domain, assembly, [main, ...args]);
  await mono.mono_thread_manage_async();
  const status = mono.mono_environment_exitcode_get();
  return { kind: "ended", status, seconds: (performance.now() - start) / 1000, samples: samples() };
}

onmessage = async ({ data }: MessageEvent<ToRunner>) => {
  if (data.kind === "stop") return stopper.abort();
  if (data.kind === "input") return void input.push(data.text);
  const end = await run(data.program, data.args).catch((error: Error): FromRunner => ({
    kind: "failed",
    message: error.message.replace(/^mono_\w+: /, ""),
  }));
  flush();
  send(end);
};
