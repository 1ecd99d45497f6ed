// Whatever a release has exported or accepted must stay. surface.txt lists it: add a line for what is new, and never take
// one out.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as api from "../../dist/index.js";
import { flags, ignoredFlags } from "../../src/api/driver/flags.ts";
import { root } from "../support/index.js";

const read = (path) => readFileSync(join(root, path), "utf8");
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found);

/** The compiler would take seconds to say the same. */
function typesOf(path) {
  const text = read(path);
  const listed = matches(text, /^export type \{([^}]*)\}/gm).flatMap((names) => names.match(/\w+/g));
  const marked = matches(text, /^export \{([^}]*)\}/gm).flatMap((names) => matches(names, /type (\w+)/g));
  const passedOn = matches(text, /^export \* from "(.*)"/gm).flatMap((file) => typesOf(join(dirname(path), file)));
  return [...matches(text, /^export (?:type|interface) (\w+)/gm), ...listed, ...marked, ...passedOn];
}

function optionNames() {
  try {
    api.prepareRuntime({ unknown: true });
  } catch ({ message }) {
    return message.replace(/.*there are /, "").split(", ");
  }
}

function membersOf(value) {
  return Object.keys(value).filter((name) => name !== "name");
}

function members() {
  const runtime = api.createRuntime();
  const found = { ManagedRuntime: runtime, ManagedAssembly: runtime.load("mscorlib") };
  runtime.dispose();
  found.ManagedException = new api.ManagedException(null, "", "");
  found.RuntimeTerminated = new api.RuntimeTerminated(0, "");
  const ofHost = matches(
    read("src/api/profiler/profiler-host.ts").split("interface ProfilerHost")[1],
    /^ {2}(?:readonly )?(\w+)/gm,
  );
  return [
    ...Object.entries(found).flatMap(([type, value]) => membersOf(value).map((name) => `${type}.${name}`)),
    ...ofHost.map((name) => `ProfilerHost.${name}`),
  ];
}

test("the package's names, options and flags are those of surface.txt", () => {
  const surface = {
    value: Object.keys(api),
    type: typesOf("src/package/index.ts"),
    member: members(),
    option: optionNames(),
    flag: [
      ...Object.values(flags)
        .flat()
        .flatMap(({ names }) => names),
      "--response",
      ...ignoredFlags,
    ],
  };
  const actual = new Set(Object.entries(surface).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`)));
  const listed = new Set(read("test/api/surface.txt").split(/\r?\n/).filter(Boolean));
  const without = (all, some) => [...all].filter((line) => !some.has(line));
  expect({ removed: without(listed, actual), unlisted: without(actual, listed) }).toEqual({
    removed: [],
    unlisted: [],
  });
});
