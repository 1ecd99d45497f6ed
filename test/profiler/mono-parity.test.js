// A C profiler on real Mono and its twin in TypeScript on cilvm must record the same events.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { cachePath, publish, stagingFolder } from "../support/cache.js";
import { compile, root, run, runMono, toolchainFile } from "../support/index.js";
import { mono_profiler_init_recorder } from "./modules/recorder.ts";
import { mono, runProgram, tiers } from "./support.js";

const headers = toolchainFile("usr/include/mono-2.0");
const canBuild = existsSync(headers) && spawnSync("cc", ["--version"]).status === 0;

async function buildRecorder() {
  const source = join(root, "test/profiler/modules/recorder.c");
  const folder = cachePath("c-profilers", [readFileSync(source)]);
  if (existsSync(folder)) return folder;
  const staging = stagingFolder();
  const output = join(staging, "libmono-profiler-recorder.so");
  expect(await run("cc", ["-shared", "-fPIC", `-I${headers}`, source, "-o", output])).toMatchObject({ status: 0 });
  publish(staging, folder);
  return folder;
}

const eventsIn = (text) => text.split("\n").filter((line) => line.startsWith("@"));

describe.skipIf(!canBuild).each(readdirSync(join(root, "test/profiler/programs")))("%s", (file) => {
  let program;
  let expected;
  beforeAll(async () => {
    program = await compile(`test/profiler/programs/${file}`);
    const env = { LD_LIBRARY_PATH: await buildRecorder() };
    const { status, stderr } = await runMono(["--profile=recorder", program], { env });
    expect(status).toBe(0);
    expected = eventsIn(stderr);
    expect(expected).toContain("@enter Program:Main");
  });

  test.for(Object.keys(tiers))("%s", (tier) => {
    let text = "";
    const before = () => mono_profiler_init_recorder("recorder", mono, { write: (_, written) => (text += written) });
    expect(runProgram(program, { before, options: tiers[tier] })).toBe(0);
    expect(eventsIn(text).join("\n")).toBe(expected.join("\n"));
  });
});
