import { beforeAll, test } from "vitest";
import { benchmarkPrograms } from "../../scripts/bench/programs.js";
import { compile, describeDifference, monoResult, precompile, runCilvm } from "../support/index.js";

const programs = benchmarkPrograms();

beforeAll(() => precompile(programs.map(({ path, settings }) => [path, settings])));

for (const { name, path, settings } of programs) {
  test.concurrent(`${name} at scale 1 prints what Mono prints`, async ({ expect }) => {
    const assembly = await compile(path, settings);
    const expected = await monoResult(assembly, ["1"]);
    expect(expected.status).toBe(0);
    expect(describeDifference(expected, await runCilvm([assembly, "1"], { timeout: 150_000 }))).toBe("");
  });
}
