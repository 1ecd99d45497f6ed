// What stands in for the threads and system calls of a profiler written in C. services.ts implements it.
import type { Host, HostClock, HostFiles, SystemFacts } from "../../../interp/host.ts";
import type { ByteSink, LineServer } from "../../host/node-channels.ts";
import type { MonoMethod } from "../core/handle-kinds.ts";
import type { MonoObject } from "../core/mono-object.ts";

/** Each gets the running thread's id. A tail call counts as a leave. */
export interface CallTap {
  enter(thread: number): void;
  leave(thread: number): void;
  exceptionLeave(thread: number): void;
}

/** The third argument of a module's entry point: its runtime's world, the same under Node and in a browser. */
export interface ProfilerHost {
  readonly files: HostFiles;
  /** To the program's standard output (1) or error (2), at once, so that it keeps its place among the program's own. */
  write(stream: 1 | 2, text: string | Uint8Array): void;
  /** The runtime's monotonic clock, in milliseconds. It is the virtual one in a deterministic run. */
  now(): number;
  /** Listens until the runtime is cleaned up. Signals arrive during an asynchronous run, which `cilvm` then chooses. */
  onSignal(signal: "SIGINT" | "SIGTERM" | "SIGUSR2", listener: () => void): void;
  /** Milliseconds since 1970, UTC. */
  date(): number;
  describeSystem(): SystemFacts;
  /** How long the process has had a processor, where that is known. */
  usage(): ReturnType<NonNullable<HostClock["usage"]>> | undefined;
  loadCompression: Host["loadCompression"];
  openDescriptor(descriptor: number): ByteSink;
  /** Starts a shell command that reads what is written. Closing waits for it to end. */
  startCommand(command: string): ByteSink;
  /** Listens on the loopback interface. Port 0 takes any that is free. */
  listen(port: number): LineServer;
  /** Calls back often while the program runs or waits, between two instructions. It cannot run managed code. */
  onTick(listener: () => void): void;
  /** Asks for a major collection, which runs as soon as one can. In runtime_shutdown_begin, that is just after it. */
  requestCollection(): void;
  /** Puts the running thread's innermost methods, at most `limit`, at the start of `methods`. Returns how many. */
  readStack(methods: MonoMethod[], limit: number): number;
  /** The message that an exception was constructed with, read without running managed code. */
  exceptionMessage(exception: MonoObject): string | null;
  /**
   * Reports calls at a fraction of the cost of method_enter and method_leave, as it makes no handles and guards nothing.
   * `select` is asked once for each method, before it first runs. The tap's functions must neither throw nor use the API.
   */
  tapCalls(select: (method: MonoMethod) => CallTap | undefined): void;
  /** Prints a line on standard error, and makes `cilvm` exit with 1 where it would have exited with 0. */
  fail(message: string): void;
}
