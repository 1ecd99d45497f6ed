import { join } from "node:path";
import { expect } from "vitest";
import { dist, runNode } from "../support/index.js";

export const disPath = join(dist, "cilvm-dis.js");
export const runDis = (args, options) => runNode([disPath, ...args], options);

/** The output of a run that must succeed. */
export async function dis(...args) {
  const { stdout, stderr, status } = await runDis(args);
  expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
  return stdout;
}

export const disJson = async (...args) => JSON.parse(await dis("--json", ...args));
