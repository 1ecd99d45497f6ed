// Standard input, and the terminal under the class library's terminfo driver.
import { Termination } from "../../../errors.ts";
import { call, park, type Steps } from "../../../execute/steps.ts";
import type { LibraryParts } from "../../common/class-library.ts";

const [controlC, lineFeed, carriageReturn] = [3, 10, 13];
/** As a shell reports a process that SIGINT ended. */
const interruptStatus = 130;
/** In milliseconds, like the next. */
const longestPoll = 16;
/** Raw mode hides Ctrl+C from the system, so it ends this long after the program last looked for a key. */
const rawModeLinger = 250;
export class ConsoleInput {
  /** Whether the class library has taken over echo and line editing. */
  readsKeys = false;
  treatsControlCAsInput = false;
  private keys: number[] = [];
  private hasEnded = false;
  private cancelLinger: (() => void) | undefined;
  /** Where the class library reads the terminal's size. */
  private sizeAddress = 0;

  constructor(private readonly rt: LibraryParts) {}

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

  private *readKeys(bytes: Uint8Array): Steps<number> {
    const count = Math.min(yield* this.waitForKeys(Infinity), bytes.length);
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
    for (const byte of bytes.subarray(0, count ?? 0)) this.keys.push(byte === carriageReturn ? lineFeed : byte);
    return this.keys.length > 0 || this.hasEnded ? this.keys.length : undefined;
  }

  private enterRawMode(): void {
    const { host, scheduler } = this.rt;
    if (this.cancelLinger) this.cancelLinger();
    else host.console.terminal?.setRaw(true);
    this.cancelLinger = scheduler.timers.after(rawModeLinger, () => {
      if (this.treatsControlCAsInput) return;
      this.cancelLinger = undefined;
      host.console.terminal?.setRaw(false);
    });
    this.publishSize();
  }

  private *interrupt(): Steps {
    const { types, statics, memory } = this.rt;
    const console = types.core("System.Console");
    if (memory.word(statics.addressOf(console.field("cancel_event"))) === 0) throw new Termination(interruptStatus);
    yield* call(console.method("DoConsoleCancelEvent"));
  }

  /** Returns the address of a word that holds the columns above the rows. */
  publishSize(): number {
    const { host, raw, memory } = this.rt;
    const size = host.console.terminal?.size();
    memory.setWord((this.sizeAddress ||= raw.permanent(4)), size?.columns ? (size.columns << 16) | size.rows : -1);
    return this.sizeAddress;
  }
}
