import type { Host, HostFiles } from "../../../interp/host.ts";
import type { Session } from "../core/session.ts";
import { onSignal } from "./platform.ts";
import { type ProfilerServices, profilerServices } from "./services.ts";

/** The third argument of a module's entry point: its runtime's world, the same under Node and in a browser. */
export interface ProfilerHost extends ProfilerServices {
  readonly files: HostFiles;
  /** To the program's standard output (1) or error (2), at once, so that it keeps its place among the program's own. */
  write(stream: 1 | 2, text: string | Uint8Array): void;
  /** The runtime's monotonic clock, in milliseconds. It is the virtual one in a deterministic run. */
  now(): number;
  /** Listens until the runtime is cleaned up. Signals arrive during an asynchronous run, which `cilvm` then chooses. */
  onSignal(signal: "SIGINT" | "SIGTERM" | "SIGUSR2", listener: () => void): void;
}

export function profilerHost(session: Session): ProfilerHost {
  let host: Host = session.host;
  let { clock } = host;
  session.whenCreated((rt) => ({ clock } = host = rt.host));
  return {
    ...profilerServices(session),
    files: session.host.files,
    write: (stream, text) =>
      host.console.write(stream, typeof text === "string" ? new TextEncoder().encode(text) : text),
    now: () => clock.monotonic(),
    onSignal: (signal, listener) => void session.onClose.push(onSignal(signal, listener)),
  };
}
