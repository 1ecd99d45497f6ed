// Standard input, and the terminal under the class library's terminfo driver.
import { park, type Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../class-library.ts";

const [controlC, carriageReturn] = [3, 13];
/** As a shell reports a process that SIGINT ended. */
export const interruptStatus = 130;
/** In milliseconds, like the next. */
const longestPoll = 16;
/** Raw mode hides Ctrl+C from the system, so it ends this long after the program last looked for a key. */
const rawModeLinger = 250;

export abstract class ConsoleInput {
  /** Whether the class library has taken over echo and line editing. */
  readsKeys = false;
  treatsControlCAsInput = false;
  private keys: number[] = [];
  private hasEnded = false;
  private cancelLinger: (() => void) | undefined;

  constructor(protected readonly rt: LibraryParts) {}

  /** The byte that the class library expects of the Enter key. */
  protected abstract readonly enterKey: number;
  /** Acts on Ctrl+C. */
  protected abstract interrupt(): Steps;

  /** The count at once if there is input, or else steps that wait for it. */
  read(bytes: Uint8Array): number | Steps<number> {
    if (this.readsKeys) return this.readKeys(bytes);
    return this.tryRead(bytes) ?? this.poll(() => this.tryRead(bytes));
  }

  private tryRead(bytes: Uint8Array): number | undefined {
    return this.rt.host.console.read(bytes, this.mayBlock());
  }

  private mayBlock(): boolean {
    const { threads, current, timers, hostCalls } = this.rt.scheduler;
    const { deterministic, timeout, signal } = this.rt.options;
    if (timeout !== Infinity || signal || hostCalls.canAwait) return false;
    // Polling would let the time at which input comes change a repeatable run.
    if (deterministic !== undefined) return true;
    // A profiler has work to do meanwhile.
    if (this.rt.scheduler.beforeIdle.length > 0) return false;
    return (
      timers.delay() === undefined && [...threads].every((thread) => thread === current || thread.state === "parked")
    );
  }

  private *poll(attempt: () => number | undefined, timeout = Infinity): Steps<number> {
    const { host, scheduler } = this.rt;
    const deadline = host.clock.monotonic() + timeout;
    for (let delay = 1; ; delay = Math.min(2 * delay, longestPoll)) {
      const result = attempt();
      if (result !== undefined || host.clock.monotonic() >= deadline) return result ?? 0;
      yield* park((wake) => void scheduler.timers.after(delay, wake));
    }
  }

  *readKeys(bytes: Uint8Array, timeout = Infinity): Steps<number> {
    const count = Math.min(yield* this.waitForKeys(timeout), bytes.length);
    bytes.set(this.keys.splice(0, count));
    return count;
  }

  /** Returns how many bytes have come. */
  *waitForKeys(timeout: number): Steps<number> {
    for (;;) {
      yield* this.poll(() => this.takeKeys(), timeout);
      const interrupt = this.treatsControlCAsInput ? -1 : this.keys.indexOf(controlC);
      if (interrupt < 0) return this.keys.length;
      this.keys = this.keys.slice(interrupt + 1);
      yield* this.interrupt();
    }
  }

  private takeKeys(): number | undefined {
    const { console } = this.rt.host;
    this.enterRawMode();
    const bytes = new Uint8Array(256);
    const count = console.read(bytes, false);
    this.hasEnded ||= count === 0;
    for (const byte of bytes.subarray(0, count ?? 0)) this.keys.push(byte === carriageReturn ? this.enterKey : byte);
    return this.keys.length > 0 || this.hasEnded ? this.keys.length : undefined;
  }

  protected enterRawMode(): void {
    const { host, scheduler } = this.rt;
    if (this.cancelLinger) this.cancelLinger();
    else host.console.terminal?.setRaw(true);
    this.cancelLinger = scheduler.timers.after(rawModeLinger, () => {
      if (this.treatsControlCAsInput) return;
      this.cancelLinger = undefined;
      host.console.terminal?.setRaw(false);
    });
  }

  /** For when the runtime is shut down and its host lives on. */
  leaveRawMode(): void {
    if (!this.cancelLinger) return;
    this.cancelLinger();
    this.cancelLinger = undefined;
    this.rt.host.console.terminal?.setRaw(false);
  }
}
