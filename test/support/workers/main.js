// A worker's process: runs one command line after another, each in a runtime of its own. The program uses the real
// descriptors, folder and environment of this process, so it goes through the same host as under the command.
import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mono_main } from "../../../dist/index.js";
import { withTemporaryFolder } from "../temporary.js";

/** Node has no dup2, but a new descriptor takes the lowest free number. */
const setInput = (input) =>
  withTemporaryFolder((folder) => {
    const path = join(folder, "stdin");
    writeFileSync(path, input);
    closeSync(0);
    if (openSync(path, "r") !== 0) throw new Error("the worker could not replace its standard input");
  });

function setEnvironment(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  for (const [name, value] of Object.entries(variables)) if (value !== undefined) process.env[name] = value;
}

process.on("message", async ({ args, stdin, cwd, env }) => {
  await setInput(stdin);
  const [ownFolder, ownEnvironment] = [process.cwd(), { ...process.env }];
  process.chdir(cwd);
  setEnvironment(env);
  // The system keeps only the low byte of an exit status.
  const status = mono_main(["cilvm", ...args]) & 0xff;
  process.chdir(ownFolder);
  setEnvironment(ownEnvironment);
  process.send({ status, memory: process.memoryUsage.rss() });
});
process.on("disconnect", () => process.exit());
