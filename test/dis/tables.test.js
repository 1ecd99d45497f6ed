import { expect, test } from "vitest";
import { classLibrary, compileFeatures } from "../metadata/support/fixtures.js";
import { runTool } from "../support/index.js";
import { dis, disJson } from "./run.js";

const monodis = async (...args) => (await runTool("monodis", args)).stdout;
const rowsOf = (text) => text.match(/^\d+: .*/gm) ?? [];

const tableSwitches =
  `assemblyref classlayout constant customattr declsec event exported fields fieldrva file genericpar
  interface manifest marshal memberref method methodimpl methodsem methodspec moduleref module nested param parconst
  property propertymap typedef typeref typespec implmap standalonesig methodptr fieldptr paramptr eventptr propertyptr`
    .split(/\s+/)
    .map((name) => `--${name}`);

test("each table switch prints as many rows as monodis's, and the same in JSON", async () => {
  const file = await compileFeatures();
  const ours = (await dis(file, ...tableSwitches)).split("\n\n").map(rowsOf);
  const theirs = [];
  for (const name of tableSwitches) theirs.push([name, rowsOf(await monodis(name, file)).length]);
  expect(ours.map((rows, index) => [tableSwitches[index], rows.length])).toEqual(theirs);
  const json = Object.values(await disJson(file, ...tableSwitches)).slice(1);
  expect(json.map((rows) => rows.map(({ row, text }) => `${row}: ${text}`))).toEqual(ours);
});

test("the rows of the plain tables are monodis's", async () => {
  const file = classLibrary("System.Configuration.dll");
  const switches = ["--typeref", "--param", "--module", "--classlayout", "--propertymap", "--manifest", "--nested"];
  const ours = (await dis(file, ...switches)).split("\n\n").map(rowsOf);
  for (const [index, name] of switches.entries()) {
    const unquoted = (rows) => rows.map((row) => row.replaceAll("'", ""));
    expect(unquoted(ours[index])).toEqual(unquoted(rowsOf(await monodis(name, file))));
  }
});

test("the string heaps are monodis's", async () => {
  const file = await compileFeatures();
  const entries = (text) => text.match(/^[0-9a-f]+: "[\w<>.]+"$/gm);
  for (const heap of ["--strings", "--userstrings"]) {
    expect(entries(await dis(file, heap))).toEqual(entries(await monodis(heap, file)));
  }
});

test("headers, heaps and any table as JSON", async () => {
  const file = await compileFeatures("-platform:x64");
  const json = await disJson(
    file,
    "--headers",
    "--blob",
    "--guids",
    "--module",
    "--table=fieldlayout",
    "--assembly",
    "--check",
  );
  expect(json.headers.pe).toMatchObject({ machine: 0x8664, is64Bit: true });
  expect(json.headers.streams.map(({ name }) => name)).toEqual(["#~", "#Strings", "#US", "#GUID", "#Blob"]);
  expect(json.decoded.rows).toBe(json.headers.tables.reduce((sum, { count }) => sum + count, 0));
  expect(json.guids).toEqual([{ index: 1, value: json.Module[0].mvid }]);
  expect(json.blobs.map(({ value }) => value)).toContain("b77a5c561934e089");
  expect(json.FieldLayout.map(({ offset }) => offset)).toEqual([0, 2]);
  expect(json.Assembly).toMatchObject([{ name: "features", majorVersion: 1, revisionNumber: 4 }]);
  expect(await dis(file, "--headers")).toMatch(/^ +machine +0x8664$/m);
});
