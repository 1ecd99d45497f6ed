// Plants imports that break the order of the folders, and expects the linter to find each.
import { join } from "node:path";
import { Linter } from "eslint";
import ts from "typescript-eslint";
import { describe, expect, test } from "vitest";
import { floorsRule } from "../../scripts/lint/floors-rule.js";
import * as realTable from "../../scripts/lint/floors.js";
import { root } from "../../scripts/paths.js";

/** The kinds of problem in `code`, were it the text of `file`. */
function problems(file, code, table = realTable) {
  const config = {
    files: ["**/*.ts"],
    languageOptions: { parser: ts.parser },
    plugins: { local: { rules: { floors: floorsRule } } },
    rules: { "local/floors": ["error", { ...table }] },
  };
  const messages = new Linter({ cwd: root }).verify(code, config, join(root, file));
  return messages.map(({ messageId, message }) => messageId ?? message);
}

const importing = (file, specifier, table) => problems(file, `import "${specifier}";`, table);

describe("the order of floors", () => {
  test.each([
    ["an import", 'import { x } from "../cli/cilvm.ts";'],
    ["an import of a type", 'import type { X } from "../cli/cilvm.ts";'],
    ["an import for its effects", 'import "../cli/cilvm.ts";'],
    ["a re-export of a name", 'export { x } from "../cli/cilvm.ts";'],
    ["a re-export of a type", 'export type { X } from "../cli/cilvm.ts";'],
    ["a re-export of everything", 'export * from "../cli/cilvm.ts";'],
    ["import()", 'await import("../cli/cilvm.ts");'],
    ["import() of a template", "await import(`../cli/cilvm.ts`);"],
    ["an import() type", 'type X = import("../cli/cilvm.ts").X;'],
    ["an import of a missing file", 'import "../cli/no-such-file.ts";'],
    ["an import by a roundabout path", 'import "../cli/cilvm.ts";'],
  ])("%s from a higher floor fails", (_, code) => {
    expect(problems("src/api/a.ts", code)).toEqual(["upward"]);
  });

  test.each([
    ["its own folder", "src/api/core/a.ts", "./b.ts"],
    ["a lower floor", "src/api/object/a.ts", "../core/b.ts"],
    ["any folder of a tree that is one floor", "metadata/raw/a.ts", "../resolved/b.ts"],
    ["a package", "src/api/a.ts", "fflate"],
  ])("a file may import from %s", (_, file, specifier) => {
    expect(importing(file, specifier)).toEqual([]);
  });

  test("no floor of interp/ or src/ spans folders, which could then import each other", () => {
    expect(realTable.floors.filter(({ files }) => /^(interp|src)\/.*\*\*/.test(files))).toEqual([]);
  });

  test("a subfolder is a floor of its own", () => {
    expect(importing("src/api/core/a.ts", "./calls/b.ts")).toEqual(["upward"]);
  });

  test("a parent folder is a floor of its own", () => {
    expect(importing("src/api/object/a.ts", "../index.ts")).toEqual(["upward"]);
  });

  test("the API may not import a bundled profiler", () => {
    expect(importing("src/api/profiler/a.ts", "../../profilers/trace.ts")).toEqual(["upward"]);
  });

  test("a file in a folder that has no floor fails", () => {
    expect(problems("src/api/unlisted/a.ts", "export {};")).toEqual(["unlisted"]);
  });

  test("an import from a folder that has no floor fails", () => {
    expect(importing("src/api/a.ts", "./unlisted/b.ts")).toEqual(["unlisted"]);
  });
});

describe("restrictions", () => {
  test.each([
    ["a host", "the runtime", "src/host/a.ts", "../../interp/runtime.ts"],
    ["a web host", "the collector", "src/host/web/a.ts", "../../../interp/memory/collector.ts"],
    ["a profiler", "the API's insides", "src/profilers/a.ts", "../api/core/session.ts"],
    ["a profiler", "the virtual machine", "src/profilers/log/a.ts", "../../../interp/host.ts"],
    ["a profiler", "a host", "src/profilers/a.ts", "../host/node.ts"],
    ["a report", "the table of events", "src/report/a.ts", "../../profiler-api/events.ts"],
    ["a command", "the virtual machine", "src/cli/a.ts", "../../interp/host.ts"],
    ["a command", "the table of events", "src/cli/a.ts", "../../profiler-api/events.ts"],
    ["a command", "the API's insides", "src/cli/a.ts", "../api/driver/launch.ts"],
  ])("%s may not import %s", (_importer, _target, file, specifier) => {
    expect(importing(file, specifier)).toEqual(["restricted"]);
  });

  test.each([
    ["a host", "the Host interface", "src/host/a.ts", "../../interp/host.ts"],
    ["a profiler", "the API's index", "src/profilers/a.ts", "../api/index.ts"],
    ["a profiler", "the metadata reader", "src/profilers/a.ts", "../../metadata/index.ts"],
    ["a command", "the API's index", "src/cli/a.ts", "../api/index.ts"],
  ])("%s may import %s", (_importer, _target, file, specifier) => {
    expect(importing(file, specifier)).toEqual([]);
  });
});

describe("folders that are declared apart", () => {
  const table = {
    ...realTable,
    floors: [{ files: "lower/**" }, { files: "upper/**" }],
    apart: [["lower/**", "upper/**"]],
  };

  test("the upper may not import the lower", () => {
    expect(importing("upper/deep/a.ts", "../../lower/b.ts", table)).toEqual(["apart"]);
  });

  test("the lower may not import the upper", () => {
    expect(importing("lower/a.ts", "../upper/deep/b.ts", table)).toEqual(["apart"]);
  });

  test("each may import itself", () => {
    expect(importing("upper/a.ts", "./deep/b.ts", table)).toEqual([]);
  });
});

describe("Node's modules", () => {
  test.each(["node:fs", "fs"])("the API may not import %s", (specifier) => {
    expect(importing("src/api/a.ts", specifier)).toEqual(["node"]);
  });

  test.each(["src/host/a.ts", "src/cli/dis/a.ts"])("%s may import them", (file) => {
    expect(importing(file, "node:fs")).toEqual([]);
  });
});
