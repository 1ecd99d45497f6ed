import type { Compilation } from "./messages.ts";

/** The page's side of compiler.worker.ts. */
export class Compiler {
  /** Whether the worker has compiled something, and is quick from now on. */
  isWarm = false;
  private worker: Worker | undefined;
  private last: { source: string; result: Promise<Compilation> } | undefined;
  private unanswered = 0;

  compile(source: string): Promise<Compilation> {
    if (this.last?.source !== source) this.last = { source, result: this.ask(source) };
    return this.last.result;
  }

  /** What is being compiled is never answered. */
  cancel(): void {
    if (this.unanswered === 0) return;
    this.worker?.terminate();
    this.worker = this.last = undefined;
    this.unanswered = 0;
    this.isWarm = false;
  }

  private ask(source: string): Promise<Compilation> {
    const worker = (this.worker ??= new Worker("compiler.worker.js", { type: "module" }));
    const { port1, port2 } = new MessageChannel();
    worker.postMessage(source, [port2]);
    this.unanswered++;
    return new Promise((resolve) => {
      port1.onmessage = ({ data }: MessageEvent<Compilation>) => {
        port1.close();
        this.unanswered--;
        if (data.program) this.isWarm = true;
        // The cause may have been the network.
        else if (this.last?.source === source) this.last = undefined;
        resolve(data);
      };
      worker.addEventListener("error", () => {
        this.cancel();
        resolve({ messages: "The compiler could not be loaded.\n" });
      });
    });
  }
}
