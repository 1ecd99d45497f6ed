// The areas run in one process, so that the last test can tell which functions none of them called.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { called, mono } from "./support.js";
import "./areas/assemblies.js";
import "./areas/asynchronous.js";
import "./areas/classes.js";
import "./areas/high-level.js";
import "./areas/host-calls.js";
import "./areas/metadata.js";
import "./areas/misuse.js";
import "./areas/objects.js";
import "./areas/runtimes.js";

test("every exported function has been called", () => {
  const sources = readdirSync("test/profiler").filter((name) => name.endsWith(".js"));
  const profilerTests = sources.map((name) => readFileSync(`test/profiler/${name}`, "utf8")).join();
  const isProfilers = (name) => name.startsWith("mono_profiler_") || profilerTests.includes(name);
  const functions = Object.keys(mono).filter((name) => typeof mono[name] === "function" && /^[a-z]/.test(name));
  const ours = new Set(
    readdirSync("src/api", { recursive: true })
      .filter((path) => /^(?!profiler|driver|debug\.ts).*\.ts$/.test(path))
      .flatMap((path) => readFileSync(`src/api/${path}`, "utf8").match(/(?<=^export const )\w+/gm) ?? []),
  );
  expect(functions.filter((name) => !called.has(name) && (ours.has(name) || !isProfilers(name)))).toEqual([]);
});
