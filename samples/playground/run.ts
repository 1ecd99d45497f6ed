// The page's side of runner.worker.ts.
import type { FromRunner, Program, ToRunner } from "./messages.ts";
import { byId, type Results } from "./results.ts";

export interface Ending {
  readonly text: string;
  readonly isFailure: boolean;
}

/** How many milliseconds a program has to stop by itself, which keeps its samples, before its worker is ended. */
const patience = 2000;

/** Offers a line of standard input until `give` has had one, or null for the end. */
function askForInput(give: (text: string | null) => void): void {
  const form = byId<HTMLFormElement>("input");
  const field = form.querySelector("input")!;
  const answer = (event: Event, text: string | null): void => {
    event.preventDefault();
    form.hidden = true;
    field.value = "";
    give(text);
  };
  form.onsubmit = (event) => answer(event, `${field.value}\n`);
  form.querySelector("button")!.onclick = (event) => answer(event, null);
  field.onkeydown = (event) => void (event.ctrlKey && event.key === "d" && answer(event, null));
  form.hidden = false;
  field.focus();
}

export function runProgram(program: Program, args: string[], results: Results, signal: AbortSignal): Promise<Ending> {
  const worker = new Worker("runner.worker.js", { type: "module" });
  const send = (message: ToRunner): void => worker.postMessage(message);
  const stopped = { text: "Stopped", isFailure: false };
  return new Promise<Ending>((resolve) => {
    const fail = (message: string): void => {
      results.write(`${message}\n`, "stderr");
      resolve({ text: "Could not run", isFailure: true });
    };
    signal.onabort = () => {
      send({ kind: "stop" });
      setTimeout(resolve, patience, stopped);
    };
    worker.onerror = ({ message }) => fail(message ?? "The runtime could not be loaded.");
    worker.onmessage = ({ data }: MessageEvent<FromRunner>) => {
      switch (data.kind) {
        case "il":
          return results.setIL(data.text);
        case "output":
          return data.parts.forEach(({ text, stream }) => results.write(text, stream));
        case "waiting":
          results.show("output");
          return askForInput((text) => {
            if (text !== null) results.write(text, "stdin");
            send({ kind: "input", text });
          });
        case "failed":
          return signal.aborted ? resolve(stopped) : fail(data.message);
        case "ended": {
          results.setSamples(data.samples);
          const how = signal.aborted ? "Stopped" : data.status === 0 ? "Finished" : `Exit code ${data.status}`;
          resolve({
            text: `${how} after ${data.seconds.toFixed(2)} s`,
            isFailure: !signal.aborted && data.status !== 0,
          });
        }
      }
    };
    send({ kind: "run", program, args });
  }).finally(() => {
    worker.terminate();
    byId("input").hidden = true;
  });
}
