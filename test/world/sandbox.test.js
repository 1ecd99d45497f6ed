import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { nodeHost } from "../../src/host/node.ts";
import { sandbox } from "../../src/host/sandbox.ts";
import { compile, root, runCilvm, withTemporaryFolder } from "../support/index.js";
import { classLibrary, runOn } from "./support.js";

const denied = "UnauthorizedAccessException";
const probe = await compile(join(root, "test/world/probe.cs"), { options: ["-r:System.Core"] });

/** Makes app/, in/, out/ and private/ with a.txt in each, and links among them. */
function populate(folder) {
  for (const name of ["app", "in", "input", "out", "private"]) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, "a.txt"), name);
  }
  for (const name of ["app/probe.exe", "private/probe.exe"]) copyFileSync(probe, join(folder, name));
  const links = {
    "out/file": "../private/a.txt",
    "out/folder": join(folder, "private"),
    "out/dangling": "../private/new.txt",
    "out/readable": "../in/a.txt",
    "out/loop": "loop",
    "app/secret.dll": "../private/probe.exe",
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(folder, path));
}

describe.each([{ interpreter: true }, { stress: ["compile"] }])("with %j", (options) => {
  /** `cases` maps each action to its result. */
  const check = (grants, cases) =>
    withTemporaryFolder(async (folder) => {
      populate(folder);
      const host = { ...nodeHost(), classLibraries: [classLibrary], environment: { A: "1", B: "2" } };
      host.files.changeDirectory(folder);
      const actions = Object.keys(cases);
      const lines = runOn(sandbox(host, grants), "app/probe.exe", actions, options).output.split("\n");
      expect(Object.fromEntries(actions.map((action, i) => [action, lines[i]]))).toEqual(cases);
      for (const name of ["in", "private"]) expect(readFileSync(join(folder, name, "a.txt"), "utf8")).toBe(name);
      expect(readdirSync(join(folder, "private"))).toEqual(["a.txt", "probe.exe"]);
      expect(readdirSync(join(folder, "in"))).toEqual(["a.txt"]);
    });

  test("without grants a program loads, and sees nothing", () =>
    check(
      {},
      {
        "uri http://example.invalid/": "example.invalid",
        "read in/a.txt": denied,
        "read in/missing.txt": denied,
        "read missing/missing.txt": denied,
        "read app/a.txt": denied,
        "exists in/a.txt": "False",
        "exists in": "False",
        "size in/a.txt": denied,
        "list .": denied,
        "write app/probe.exe": denied,
        "write new.txt": denied,
        "mkdir new": denied,
        "load private/probe.exe": "FileNotFoundException",
        "load app/secret.dll": "FileNotFoundException",
        "variable A": denied,
        "variable MISSING": denied,
        "expand %A%": "%A%",
        "set A": "own",
        facts: "localhost user UTC",
      },
    ));

  test("a grant to read allows no change", () =>
    check(
      { allowRead: ["in"], allowWrite: ["out"], allowEnv: ["A"] },
      {
        "read in/a.txt": "in",
        "read input/a.txt": denied,
        "read in/missing.txt": "FileNotFoundException",
        "list in": "1",
        "touch in/a.txt": "done",
        "touch in/new.txt": denied,
        "write in/a.txt": denied,
        "map in/a.txt": denied,
        "delete in/a.txt": denied,
        "protect in/a.txt": denied,
        "hide in/a.txt": denied,
        "date in/a.txt": denied,
        "mkdir in/new": denied,
        "copy in/a.txt out/copy.txt": "done",
        "move in/a.txt out/moved.txt": denied,
        "exists out/moved.txt": "False",
        "move out/copy.txt in/copy.txt": denied,
        "movedir in out/in": denied,
        "mkdir out/b/c": "done",
        "movedir out/b out/d": "done",
        "variable A": "1",
        "variable B": denied,
        "expand %A%%B%": "1%B%",
      },
    ));

  test("links and .. do not lead out", () =>
    check(
      { allowRead: ["in/a.txt"], allowWrite: ["out", "single.txt"], allowEnv: true },
      {
        "read out/../private/a.txt": denied,
        "read out/file": denied,
        "write out/file": denied,
        "protect out/file": denied,
        "read out/folder/a.txt": denied,
        "list out/folder": denied,
        "delete out/folder/a.txt": denied,
        "cd out/folder": denied,
        "write out/dangling": denied,
        "read out/readable": "in",
        "write out/readable": denied,
        "read out/loop": denied,
        "delete out/file": "done",
        "write single.txt": "done",
        "write other.txt": denied,
        "variable B": "2",
        "variable MISSING": "unset",
        "cd out": "done",
        "read a.txt": "out",
        "read ../private/a.txt": denied,
      },
    ));
});

test("an empty path is not a grant of the working folder", () => {
  expect(() => sandbox(nodeHost(), { allowRead: [""] })).toThrow("cannot grant an empty path");
});

test("the command line's flags are grants", () =>
  withTemporaryFolder(async (cwd) => {
    populate(cwd);
    const flags = ["--sandbox", "--allow-read=in", "--allow-write=out", "--allow-env=TZ"];
    const actions = ["read in/a.txt", "write out/b.txt", "read private/a.txt", "variable TZ", "variable LANG"];
    const result = await runCilvm([...flags, "app/probe.exe", ...actions], { cwd });
    expect(result).toEqual({ stdout: `in\ndone\n${denied}\nUTC\n${denied}\n`, stderr: "", status: 0 });
  }));
