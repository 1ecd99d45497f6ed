// .NET's class library, as far as `npm test` tries it. `npm run test:net` runs every program in every mode.
import { afterAll, describe, expect, test } from "vitest";
import { hasNetLibrary } from "../../scripts/setup/net-library.js";
import { check } from "../programs/suite.js";
import { run, runNode } from "../support/index.js";

const hasSdk = await run("dotnet", ["--list-sdks"]).then(
  ({ stdout }) => stdout !== "",
  () => false,
);
const isTestable = hasSdk && hasNetLibrary();
if (!isTestable) console.warn("Without the .NET SDK, .NET's class library is not tested.");
const { findModernPrograms } = isTestable ? await import("../dotnet/suite.js") : { findModernPrograms: () => [] };

describe.runIf(isTestable)(".NET's class library", () => {
  afterAll(async () => (await import("../dotnet/roslyn.js")).stopServer());

  test("every internal call, P/Invoke and placeholder of an intrinsic is supplied, or refused by name", async () => {
    const { stdout } = await runNode(["--import=tsx", "scripts/missing-calls.ts", "--library=net"]);
    expect(stdout).toMatch(/^System\.Private\.CoreLib: \d{3} supplied/m);
    expect(stdout.split("\n").filter((line) => line !== "" && !line.endsWith(" 0 missing"))).toEqual([]);
  });

  const areaOf = ({ name }) => name.split("/")[1];
  const firstOfEachArea = findModernPrograms().filter(
    (program, i, all) => i === 0 || areaOf(all[i - 1]) !== areaOf(program),
  );
  test.for(firstOfEachArea)("$name prints what dotnet prints", async (program) => {
    expect(await check(program, "tiered")).toBe("");
  });
});
