// Pipes and sockets for profilers. A running program does not return to the event loop, so each lives in a worker,
// which the main thread asks and waits for.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Threads from "node:worker_threads";
import { whenReady, writeAll } from "./node-descriptors.ts";

/** Both methods throw an Error that says why they failed. The bytes are only lent. */
export interface ByteSink {
  write(bytes: Uint8Array): void;
  close(): void;
}

export interface LineServer {
  readonly port: number;
  /** The lines that have come since the last call. */
  take(): string[];
  close(): void;
}

/** Around a worker's source, which defines `operations`: functions that take a value and a callback for the reply. */
const workerSource = (operations: string): string => `
  const { requests, notices, replied } = require("node:worker_threads").workerData;
  ${operations}
  requests.on("message", ([name, value]) => {
    let isAnswered = false;
    const reply = (error, result) => {
      if (isAnswered) return;
      isAnswered = true;
      requests.postMessage({ error: error ? String(error.code ?? error) : undefined, result });
      Atomics.store(replied, 0, 1);
      Atomics.notify(replied, 0);
    };
    try { operations[name](value, reply); } catch (error) { reply(error); }
  });`;

const commandOperations = `
  let child, ended;
  const operations = {
    start(command, reply) {
      child = require("node:child_process").spawn(command, { shell: true, stdio: ["pipe", 1, 2] });
      ended = new Promise((resolve) => child.on("close", (status, signal) => resolve(signal ?? status)));
      child.on("spawn", reply).on("error", reply).stdin.on("error", () => {});
    },
    write: (bytes, reply) => child.stdin.write(bytes, (error) => reply(error && "it has stopped reading")),
    close(_, reply) {
      child.stdin.end();
      ended.then((status) => reply(status !== 0 && "it ended with status " + status));
    },
  };`;

const serverOperations = `
  const longestLine = 256;
  const sockets = new Set();
  const server = require("node:net").createServer((socket) => {
    let rest = "";
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket)).on("error", () => {});
    socket.setEncoding("latin1").on("data", (text) => {
      const lines = (rest + text).split("\\n");
      rest = lines.pop();
      for (const line of lines) if (line.length <= longestLine) notices.postMessage(line);
      if (rest.length > longestLine) socket.destroy();
    });
  });
  const operations = {
    listen: (port, reply) => server.on("error", reply).listen(port, "127.0.0.1", () => reply(null, server.address().port)),
    close(_, reply) {
      server.close(reply);
      for (const socket of sockets) socket.destroy();
    },
  };`;

class Helper {
  private readonly threads: typeof Threads = createRequire(import.meta.url)("node:worker_threads");
  private readonly requests = new this.threads.MessageChannel();
  private readonly notices = new this.threads.MessageChannel();
  private readonly replied = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Threads.Worker;

  constructor(operations: string) {
    const ports = { requests: this.requests.port2, notices: this.notices.port2 };
    this.worker = new this.threads.Worker(workerSource(operations), {
      eval: true,
      execArgv: [],
      workerData: { ...ports, replied: this.replied },
      transferList: Object.values(ports),
    });
    this.worker.unref();
  }

  ask(name: string, value?: unknown): unknown {
    Atomics.store(this.replied, 0, 0);
    this.requests.port1.postMessage([name, value]);
    Atomics.wait(this.replied, 0, 0);
    const { error, result } = this.threads.receiveMessageOnPort(this.requests.port1)!.message;
    if (error !== undefined) throw new Error(error);
    return result;
  }

  /** The first request, without which there is no use for the worker. */
  begin(name: string, value: unknown): unknown {
    try {
      return this.ask(name, value);
    } catch (error) {
      void this.worker.terminate();
      throw error;
    }
  }

  takeNotices(): string[] {
    const notices: string[] = [];
    for (let next; (next = this.threads.receiveMessageOnPort(this.notices.port1));) notices.push(next.message);
    return notices;
  }

  close(): void {
    try {
      this.ask("close");
    } finally {
      void this.worker.terminate();
    }
  }
}

/** Starts a shell command that reads what is written. Closing waits for it to end. */
export function startCommand(command: string): ByteSink {
  const helper = new Helper(commandOperations);
  helper.begin("start", command);
  return { write: (bytes) => void helper.ask("write", bytes.slice()), close: () => helper.close() };
}

/** Listens on the loopback interface. Port 0 takes any that is free. */
export function listenForLines(port: number): LineServer {
  const helper = new Helper(serverOperations);
  return {
    port: helper.begin("listen", port) as number,
    take: () => helper.takeNotices(),
    close: () => helper.close(),
  };
}

/** The descriptor stays open: it belongs to whoever passed it. */
export function descriptorSink(descriptor: number): ByteSink {
  // One that is not open for writing fails now.
  whenReady(() => writeSync(descriptor, new Uint8Array()));
  return { write: (bytes) => writeAll(descriptor, bytes), close() {} };
}
