// The launcher, with a small script in place of the runtime. A stale cache shows as the old script's output.
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dist, runNode, withTemporaryFolder } from "../support/index.js";

const withPackage = (action) =>
  withTemporaryFolder((folder) => {
    const home = join(folder, "dist");
    mkdirSync(home, { mode: 0o755 });
    copyFileSync(join(dist, "cilvm.cjs"), join(home, "cilvm.cjs"));
    /** V8 itself tells scripts apart only by their length, and the launcher by their hash and time. */
    const setScript = (word, hash = "a", time = 1000) => {
      const command = `{ run: async () => (require("fs").writeSync(1, "${word}"), 0) }`;
      writeFileSync(join(home, "runtime.js"), `// ${hash}\n({ "./command.js": (require) => (${command}) })`);
      utimesSync(join(home, "runtime.js"), time, time);
    };
    const launch = async (env = {}, flags = []) => {
      const options = { env: { XDG_CACHE_HOME: join(folder, "user"), ...env } };
      const { stdout, ...rest } = await runNode([...flags, join(home, "cilvm.cjs"), "program.exe"], options);
      expect(rest).toEqual({ stderr: "", status: 0 });
      return stdout;
    };
    const caches = () =>
      readdirSync(folder, { recursive: true }).flatMap((path) => (path.endsWith(".cache") ? join(folder, path) : []));
    setScript("old");
    return action({ folder, home, setScript, launch, caches });
  });

test("a cache is made, used, and left alone once it has learnt enough", () =>
  withPackage(async ({ setScript, launch, caches }) => {
    expect(await Promise.all([launch(), launch(), launch()])).toEqual(["old", "old", "old"]);
    await launch();
    await launch();
    expect(caches()).toHaveLength(1);
    const { mtimeMs } = statSync(caches()[0]);
    setScript("new");
    expect(await launch()).toBe("old");
    expect(await launch({ CILVM_NO_CODE_CACHE: "1" })).toBe("new");
    expect(await launch({}, ["--no-opt"])).toBe("new");
    expect(statSync(caches()[0]).mtimeMs).toBe(mtimeMs);
  }));

test("the cache of a script that loads while the program runs is used too", () =>
  withPackage(async ({ home, launch }) => {
    const command = `{ run: async () => (require("fs").writeSync(1, require("./rest.js").word), 0) }`;
    writeFileSync(join(home, "runtime.js"), `// a\n({ "./command.js": (require) => (${command}) })`);
    const setRest = (word) => {
      writeFileSync(join(home, "runtime-rest.js"), `// a\n({ "./rest.js": () => ({ word: "${word}" }) })`);
      utimesSync(join(home, "runtime-rest.js"), 1000, 1000);
    };
    setRest("old");
    expect(await launch()).toBe("old");
    setRest("new");
    expect(await launch()).toBe("old");
  }));

const edit = (change) => (file) => writeFileSync(file, change(readFileSync(file)));

test.for([
  ["is empty", edit(() => "")],
  ["is cut short", edit((bytes) => bytes.subarray(0, -2))],
  ["has a changed byte", edit((bytes) => ((bytes[bytes.length >> 2] ^= 1), bytes))],
  [
    "is another Node's",
    edit((bytes) => bytes.fill("w", bytes.indexOf(process.version), bytes.indexOf(process.version) + 1)),
  ],
  ["is of another build", (_, { setScript }) => setScript("new", "b")],
  ["is older than an edit", (_, { setScript }) => setScript("new", "a", 2000)],
  ["can be written by others", (file) => chmodSync(file, 0o666)],
  ["lies in a folder that others can write", (_, { home }) => chmodSync(home, 0o777)],
])("a cache that %s is not used", ([, spoil]) =>
  withPackage(async (installed) => {
    await installed.launch();
    installed.setScript("new");
    spoil(installed.caches()[0], installed);
    expect(await installed.launch()).toBe("new");
  }),
);

test("the user's folder serves where the package's cannot, and the command runs with neither", () =>
  withPackage(async ({ folder, home, setScript, launch, caches }) => {
    chmodSync(home, 0o777);
    expect(await launch({ XDG_CACHE_HOME: join(home, "cilvm.cjs") })).toBe("old");
    expect(caches()).toEqual([]);
    await launch();
    expect(caches()).toEqual([expect.stringContaining(join(folder, "user/cilvm/code"))]);
    setScript("new");
    expect(await launch()).toBe("old");
  }));
