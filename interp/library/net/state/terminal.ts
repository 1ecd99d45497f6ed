// The standard streams, and the signal that a terminal makes of Ctrl+C.
//
// A running program does not return to the host's event loop, so it cannot be told of a real signal. While it handles
// SIGINT, the terminal is kept in raw mode, where Ctrl+C is a key.
import { Termination } from "../../../errors.ts";
import { call, construct, park, pin, type Steps } from "../../../execute/steps.ts";
import type { FileStatus, HostConsole } from "../../../host.ts";
import { HandleKind } from "../../../memory/handles.ts";
import { ConsoleInput, interruptStatus } from "../../common/system/console-input.ts";
import { madeUpStatus } from "../../common/system/time-zones.ts";
import { callOutermost, Starter } from "../../common/unhandled.ts";
import { type Channel, failWith } from "./descriptors.ts";

export const PosixSignal = { Interrupt: -2 } as const;
const carriageReturn = 13;
/** In milliseconds. Shorter than raw mode lingers. */
const interruptPoll = 50;

interface SignalHandler {
  readonly signal: number;
  /** A strong handle of the delegate. */
  readonly action: number;
  /** A weak handle of the PosixSignalRegistration, whose end is the handler's. */
  readonly registration: number;
}

export class NetTerminal extends ConsoleInput {
  protected readonly enterKey = carriageReturn;
  /** Latest first, which is the order in which they are called. */
  private handlers: SignalHandler[] = [];
  private isListening = false;

  handleSignal(signal: number, action: number, registration: number): void {
    const { heap, host, library } = this.rt;
    const { handles } = heap;
    this.handlers.unshift({
      signal,
      action: handles.create(action),
      registration: handles.create(registration, HandleKind.Weak),
    });
    if (signal !== PosixSignal.Interrupt || this.isListening || !host.console.isTerminal(0)) return;
    library.threads.start(library.threads.create(), () => this.listen(), undefined, "Terminal");
    this.isListening = true;
  }

  /** Drops the handler of a registration, and those of registrations that have been collected. */
  dropHandler(registration = 0): void {
    const { handles } = this.rt.heap;
    this.handlers = this.handlers.filter((handler) => {
      if (![0, registration].includes(handles.get(handler.registration))) return true;
      handles.free(handler.action);
      handles.free(handler.registration);
      return false;
    });
  }

  private interruptHandlers(): SignalHandler[] {
    this.dropHandler();
    return this.handlers.filter(({ signal }) => signal === PosixSignal.Interrupt);
  }

  private *listen(): Steps {
    while (this.interruptHandlers().length > 0) {
      yield* this.waitForKeys(0);
      yield* park((wake) => void this.rt.scheduler.timers.after(interruptPoll, wake));
    }
    this.isListening = false;
  }

  /** As in .NET, the handlers run on a thread of their own. */
  protected interrupt(): Steps {
    const { threads } = this.rt.library;
    if (this.interruptHandlers().length === 0) throw new Termination(interruptStatus);
    return park((wake) => {
      threads.start(threads.create(), () => this.callHandlers(), undefined, ".NET Signal Handler");
      wake();
    });
  }

  private *callHandlers(): Steps {
    const { rt } = this;
    const { objects, types, heap } = rt;
    const actions = this.interruptHandlers().map(({ action }) => pin(rt, heap.handles.get(action)));
    const type = types.core("System.Runtime.InteropServices.PosixSignalContext");
    const context = yield* construct(rt, type.method(".ctor", 1), PosixSignal.Interrupt);
    for (const action of actions)
      yield* callOutermost(rt, Starter.Runtime, objects.typeOf(action).method("Invoke"), action, context);
    if (!(yield* call(type.method("get_Cancel"), context))) throw new Termination(interruptStatus);
  }
}

export class StandardStream implements Channel {
  constructor(
    private readonly console: HostConsole,
    private readonly input: ConsoleInput,
    private readonly stream: 0 | 1 | 2,
  ) {}

  get isTerminal(): boolean {
    return this.console.isTerminal(this.stream);
  }

  read(bytes: Uint8Array): number | Steps<number> {
    if (this.stream !== 0) failWith("EBADF");
    return bytes.length === 0 ? 0 : this.input.read(bytes);
  }

  write(bytes: Uint8Array): void {
    // The console sends its control sequences to the input's terminal when the output is redirected.
    if (this.stream !== 0) this.console.write(this.stream, bytes);
    else if (!this.isTerminal) failWith("EBADF");
    else if (this.console.isTerminal(2)) this.console.write(2, bytes);
  }

  status(): FileStatus {
    return madeUpStatus(this.isTerminal ? "device" : "pipe");
  }

  /** The host's streams stay open. */
  close(): void {}
}
