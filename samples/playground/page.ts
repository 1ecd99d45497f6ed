import { element } from "../../src/report/page/dom.ts";
import { Compiler } from "./compiler.ts";
import { Editor, parseProblem } from "./editor.ts";
import input from "./examples/input.cs";
import linq from "./examples/linq.cs";
import mandelbrot from "./examples/mandelbrot.cs";
import threads from "./examples/threads.cs";
import { onFiles, readFiles } from "./files.ts";
import type { Program } from "./messages.ts";
import { byId, Results } from "./results.ts";
import { type Ending, runProgram } from "./run.ts";

const examples: Record<string, string> = {
  "Threads and a queue": threads,
  "The Mandelbrot set": mandelbrot,
  "LINQ and Regex": linq,
  "Reading input": input,
};

const storageKey = "cilvm-playground-source";

/** A browser may forbid storage, or have no room. */
function stored<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const editor = new Editor(byId("editor"), stored((storage) => storage.getItem(storageKey)) || threads, (text) =>
  stored((storage) => storage.setItem(storageKey, text)),
);
const results = new Results();
const compiler = new Compiler();
/** An assembly that takes the editor's place. */
let opened: Program | undefined;
let current: { stopper: AbortController; ended: Promise<void> } | undefined;

function setStatus(text: string, state: "busy" | "done" | "failed"): void {
  Object.assign(byId("status"), { textContent: text, className: state });
}

function setOpened(program: Program | undefined): void {
  opened = program;
  const card = byId("opened");
  card.hidden = !program;
  byId("editor").hidden = !!program;
  card.querySelector("h2")!.textContent = program?.main ?? "";
  const items = Object.entries(program?.files ?? {}).map(([name, { length }]) =>
    element("li", {}, `${name}, ${Math.ceil(length / 1024)} KB`),
  );
  card.querySelector("ul")!.replaceChildren(...items);
}

async function compile(signal: AbortSignal): Promise<Program | undefined> {
  setStatus(compiler.isWarm ? "Compiling…" : "Starting the C# compiler, which is slow only once…", "busy");
  const { messages, program } = await new Promise<Awaited<ReturnType<Compiler["compile"]>>>((resolve) => {
    signal.onabort = () => {
      compiler.cancel();
      resolve({ messages: "" });
    };
    void compiler.compile(editor.text).then(resolve);
  });
  const lines = messages.split("\n").filter(Boolean);
  editor.mark(lines.flatMap((line) => parseProblem(line) ?? []));
  for (const line of lines) {
    const problem = parseProblem(line);
    results.write(`${line}\n`, problem?.severity ?? "stderr", problem && (() => editor.goTo(problem)));
  }
  return program;
}

async function compileAndRun(signal: AbortSignal): Promise<Ending> {
  results.clear();
  const program = opened ?? (await compile(signal));
  if (signal.aborted) return { text: "Stopped", isFailure: false };
  if (!program) return { text: "Did not compile", isFailure: true };
  setStatus("Running…", "busy");
  const words = byId<HTMLInputElement>("arguments").value.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const args = words.map((word) => word.replaceAll('"', ""));
  return runProgram(program, args, results, signal);
}

function setRunning(isRunning: boolean): void {
  byId<HTMLButtonElement>("run").disabled = isRunning;
  byId<HTMLButtonElement>("stop").disabled = !isRunning;
}

function start(): void {
  if (current) return;
  const stopper = new AbortController();
  setRunning(true);
  const ended = compileAndRun(stopper.signal).then(({ text, isFailure }) => {
    current = undefined;
    setRunning(false);
    setStatus(text, isFailure ? "failed" : "done");
    if (isFailure) results.show("output");
  });
  current = { stopper, ended };
}

async function stop(): Promise<void> {
  current?.stopper.abort();
  await current?.ended;
}

/** Shows C# text or an assembly, and runs it. */
async function open(program: Program | string): Promise<void> {
  await stop();
  setOpened(typeof program === "string" ? undefined : program);
  if (typeof program === "string") editor.text = program;
  start();
}

const chooser = byId<HTMLSelectElement>("examples");
chooser.append(...Object.keys(examples).map((title) => element("option", {}, title)));
chooser.onchange = () => {
  void open(examples[chooser.value]);
  chooser.value = "";
};
onFiles((files) => readFiles(files).then(open, ({ message }: Error) => setStatus(message, "failed")));
byId("run").onclick = start;
byId("stop").onclick = stop;
byId("close").onclick = () => setOpened(undefined);
addEventListener(
  "keydown",
  (event) => {
    if (!(event.ctrlKey || event.metaKey) || !["Enter", "."].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Enter") start();
    else void stop();
  },
  true,
);

// The compiler starts while the user is still reading.
void compiler.compile(editor.text);
