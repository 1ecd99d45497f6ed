// --profile=log: writes events to a .mlpd file, as Mono's log profiler does. See docs/log-profiler.md.
import type * as Mono from "../../api/index.ts";
import { CallSpec } from "../callspec.ts";
import { recordCalls } from "./calls.ts";
import { recordCounters } from "./counters.ts";
import { recordExceptions, recordMonitors, recordSamples } from "./execution.ts";
import { Heapshots } from "./heapshots.ts";
import { Log } from "./log.ts";
import * as memory from "./memory.ts";
import { recordCode, recordMetadata } from "./metadata.ts";
import { type EventKind, logHelp, type LogOptions, readLogOptions } from "./options.ts";
import { openLog } from "./output.ts";
import { encodeHeader, LogWriter } from "./writer.ts";

type Server = ReturnType<Mono.ProfilerHost["listen"]>;

/** In milliseconds. A run that is killed loses at most the first of these. */
const flushPeriod = 100;
const counterPeriod = 1000;

const recorders: Partial<Record<EventKind, (log: Log) => void>> = {
  exception: recordExceptions,
  monitor: recordMonitors,
  gcalloc: memory.recordAllocations,
  gcmove: memory.recordMoves,
  gcroot: memory.recordRootRanges,
  gchandle: memory.recordHandles,
  finalization: memory.recordFinalization,
};

function startServer(host: Mono.ProfilerHost, port: number): Server {
  try {
    return host.listen(port);
  } catch (cause) {
    const { message } = cause as Error;
    throw new Error(`cannot listen on port ${port}: ${message === "EADDRINUSE" ? "it is in use" : message}`, { cause });
  }
}

function every(period: number, host: Mono.ProfilerHost, action: () => void): void {
  let due = -Infinity;
  host.onTick(() => {
    const now = host.now();
    if (now < due) return;
    due = now + period;
    action();
  });
}

function record(desc: string, mono: typeof Mono, host: Mono.ProfilerHost, options: LogOptions, server?: Server): void {
  const { events, sampling } = options;
  const callspec = options.callspec === undefined ? undefined : new CallSpec(mono, options.callspec);
  const { processId, name } = host.describeSystem();
  const facts = { date: host.date(), processId, port: server?.port ?? 0, args: desc, system: name.toLowerCase() };
  const sink = openLog(host, options, encodeHeader(facts));
  const out = new LogWriter(sink, host.now, mono.mono_native_thread_id_get);
  const log = new Log(mono, host, options, out);
  const heapshots = options.heapshots && new Heapshots(log, options.heapshots);

  recordMetadata(log);
  const preparedMethods = recordCode(log);
  for (const kind of events) recorders[kind]?.(log);
  if (heapshots || events.has("gc") || events.has("gcroot")) memory.recordCollections(log, heapshots);
  if (sampling) recordSamples(log, sampling.isReal, sampling.hertz);
  const endCalls = events.has("calls") ? recordCalls(log, callspec) : undefined;
  const writeCounters = events.has("counter") ? recordCounters(log, preparedMethods) : undefined;

  if (writeCounters) every(counterPeriod, host, writeCounters);
  every(flushPeriod, host, () => {
    // Mono's manual calls the command a C string, so some clients send its zero.
    if (server?.take().some((line) => line.replaceAll("\0", "").trim() === "heapshot")) heapshots?.request();
    out.flush();
  });
  if (options.heapshotOnShutdown)
    mono.mono_profiler_set_runtime_shutdown_begin_callback(log.handle, () => heapshots?.request());
  mono.mono_profiler_set_runtime_shutdown_end_callback(log.handle, () => {
    endCalls?.();
    writeCounters?.();
  });
  mono.mono_profiler_set_cleanup_callback(log.handle, () => {
    out.flush();
    sink.close();
    server?.close();
    if (options.switches.has("debug"))
      host.write(2, `cilvm: the log profiler wrote ${out.bytesWritten} bytes of events: ${[...events].join(", ")}\n`);
  });
}

export function mono_profiler_init_log(desc: string, mono: typeof Mono, host: Mono.ProfilerHost): void {
  const options = readLogOptions(desc);
  if (options.switches.has("help")) return host.write(1, logHelp);
  const server = options.port === undefined ? undefined : startServer(host, options.port);
  try {
    record(desc, mono, host, options, server);
  } catch (error) {
    server?.close();
    throw error;
  }
  if (server && options.port === 0)
    host.write(2, `cilvm: the log profiler takes commands at 127.0.0.1:${server.port}\n`);
}
