// Entries to methods and exits from them.
import { Tag } from "../../report/log/format.ts";
import type { CallSpec } from "../callspec.ts";
import type { Log } from "./log.ts";
import type { LogWriter } from "./writer.ts";

interface Calls {
  depth: number;
  /** The methods whose entries were written, outermost first. */
  readonly open: number[];
}

class CallRecorder {
  private readonly threads = new Map<number, Calls>();
  private thread = -1;
  private calls: Calls = { depth: 0, open: [] };

  constructor(
    private readonly out: LogWriter,
    private readonly callDepth: number,
  ) {}

  enter(method: number, thread: number): void {
    const calls = thread === this.thread ? this.calls : this.switchTo(thread);
    const depth = calls.depth++;
    if (depth > this.callDepth) return;
    calls.open[depth] = method;
    this.out.begin(Tag.enter, 0, thread).method(method);
  }

  exit(tag: number, method: number, thread: number): void {
    const calls = thread === this.thread ? this.calls : this.switchTo(thread);
    if (--calls.depth <= this.callDepth) this.out.begin(tag, 0, thread).method(method);
  }

  endAll(): void {
    for (const [thread, { depth, open }] of this.threads) {
      for (const method of open.slice(0, depth).reverse()) this.out.begin(Tag.leave, 0, thread).method(method);
    }
  }

  private switchTo(thread: number): Calls {
    const { threads } = this;
    if (this.calls.depth === 0) threads.delete(this.thread);
    this.thread = thread;
    threads.set(thread, (this.calls = threads.get(thread) ?? { depth: 0, open: [] }));
    return this.calls;
  }
}

/** Returns the function that ends the calls which are still open: readers count a call when it ends. */
export function recordCalls(log: Log, callspec: CallSpec | undefined): () => void {
  const recorder = new CallRecorder(log.out, log.options.callDepth);
  log.host.tapCalls((method) => {
    if (callspec && !callspec.hasMethod(method)) return undefined;
    const id = log.reserveMethodId(method);
    return {
      enter: (thread) => recorder.enter(id, thread),
      leave: (thread) => recorder.exit(Tag.leave, id, thread),
      exceptionLeave: (thread) => recorder.exit(Tag.exceptionLeave, id, thread),
    };
  });
  return () => recorder.endAll();
}
