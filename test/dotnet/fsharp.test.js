// A second compiler's IL, on its own library.
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { modes, root, runCilvm, withTemporaryFolder } from "../support/index.js";
import { dotnet, sdk } from "./metadata/dotnet.js";
import { references, runtimeConfig } from "./roslyn.js";

test("an F# program prints what it does under dotnet", () =>
  withTemporaryFolder(async (cwd) => {
    copyFileSync(join(sdk.folder, "FSharp/FSharp.Core.dll"), join(cwd, "FSharp.Core.dll"));
    writeFileSync(join(cwd, "app.runtimeconfig.json"), runtimeConfig);
    const options = ["--nologo", "--optimize+", "--tailcalls+", "--targetprofile:netcore", "--noframework"];
    const libraries = [...references.current, "FSharp.Core.dll"].map((path) => `-r:${path}`);
    const source = join(root, "test/dotnet/portable/functional.fs");
    await dotnet([join(sdk.folder, "FSharp/fsc.dll"), ...options, ...libraries, "-o:app.dll", source], { cwd });
    const expected = { stdout: await dotnet(["app.dll"], { cwd }), stderr: "", status: 0 };
    expect(expected.stdout).toContain("even: false");
    for (const mode of [modes.tiered, modes.interpreter])
      for (const library of ["--library=mono", "--library=net"])
        expect(await runCilvm([library, ...mode, "app.dll"], { cwd }), library).toEqual(expected);
  }));
