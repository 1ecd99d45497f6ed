import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { cachePath, publishText } from "../support/cache.js";
import { compile, compileText, runMono } from "../support/index.js";
import { runMain, samplePath, scratchFolder, subject } from "./support.js";

const scratch = scratchFolder();

/** One run, with a profiler for each list of options. Gives what each wrote. */
function cover(optionLists, program = subject, flags = []) {
  const profiles = optionLists.map((options, i) => `--profile=coverage:${options},output=-${scratch(`${i}`)}`);
  expect(runMain([...flags, ...profiles, program]).stderr).toBe("");
  return optionLists.map((_, i) => readFileSync(scratch(`${i}`), "utf8"));
}

/** By token, offset and line. Mono lists a method once for each instantiation. */
function statementsOf(xml) {
  const sums = {};
  for (const [, token, body] of xml.matchAll(/<method .* token="(\d+)">([^]*?)<\/method>/g)) {
    for (const [, offset, counter, line] of body.matchAll(/offset="(\d+)" counter="(\d+)" line="(\d+)"/g)) {
      const key = `${token} ${offset} ${line}`;
      sums[key] = (sums[key] ?? 0) + Number(counter);
    }
  }
  return sums;
}

async function monoCoverage(program) {
  const path = cachePath("coverage", [readFileSync(program)]);
  if (!existsSync(path)) {
    writeFileSync(scratch("filter"), `+[${basename(program, ".exe")}]\n`);
    await runMono([
      "-O=-aot,-inline",
      `--profile=coverage:covfilter-file=${scratch("filter")},output=${scratch("mono")}`,
      program,
    ]);
    publishText(readFileSync(scratch("mono"), "utf8"), path);
  }
  return readFileSync(path, "utf8");
}

test.each([
  ["test/log-profiler/subject.cs", []],
  ["test/log-profiler/subject.cs", ["--stress=compile"]],
  ...["finally", "filters", "generics", "inlining", "iterators"].map((name) => [
    `test/profiler/programs/${name}.cs`,
    [],
  ]),
])("the counts of %s %s are Mono's", async (source, flags) => {
  const program = await compile(source, { options: ["-debug"] });
  const expected = statementsOf(await monoCoverage(program));
  expect(Object.keys(expected).length).toBeGreaterThan(5);
  expect(statementsOf(cover(["xml"], program, flags)[0])).toEqual(expected);
});

test("lcov and Cobertura give lines, with those that never ran, in the layouts of release 0.1", () => {
  const source = readFileSync(new URL("subject.cs", import.meta.url), "utf8").split("\n");
  const lineOf = (text) => source.findIndex((line) => line.includes(text)) + 1;
  const [xml, lcov, cobertura] = cover(["xml", "lcov", "format=cobertura"]);
  for (const [text, hits] of Object.entries({ "x * x": 3000, "Never(int": 0, "T Get()": 2, "Down(9)": 1 })) {
    expect(lcov).toContain(`\nDA:${lineOf(text)},${hits}\n`);
    expect(cobertura).toContain(`<line number="${lineOf(text)}" hits="${hits}"`);
  }
  expect(lcov).toContain("FNDA:0,Own.Unused::Never(int)");
  expect(cobertura).toContain('<class name="Own.Box&lt;T&gt;"');
  const vocabulary = (text) => new Set(text.match(/<\w+|[\w-]+=|^\w+:?/gm));
  for (const [name, text] of Object.entries({
    "0.1.coverage.xml": xml,
    "0.1.lcov.info": lcov,
    "0.1.cobertura.xml": cobertura,
  }))
    expect([...vocabulary(text)]).toEqual(
      expect.arrayContaining([...vocabulary(readFileSync(samplePath(name), "utf8"))]),
    );
});

test("filters choose types, however their file was saved", () => {
  const text = readFileSync(samplePath("0.1.filter.txt"), "utf8");
  const windows = `\ufeff${text.replace(/^#.*\r?\n/, "").replace(/\r?\n/g, " \r\n")}`;
  const utf16 = Buffer.from(windows, "utf16le");
  const saved = [
    text,
    windows,
    utf16,
    Buffer.from(utf16).swap16(),
    utf16.subarray(2),
    Buffer.from(`# Größe\n${text}`, "latin1"),
  ];
  saved.forEach((bytes, i) => writeFileSync(scratch(`filter${i}`), bytes));
  const lines = ["covfilter=+[subject]Own.Box`1", "covfilter=[mscorlib]System.Collections.Generic.List<T>"];
  const classes = cover([...saved.map((_, i) => `covfilter-file=${scratch(`filter${i}`)}`), ...lines]).map((xml) =>
    [...xml.matchAll(/<class name="([^"]*)"/g)].map(([, name]) => name).sort(),
  );
  const box = "Own.Box&lt;T&gt;";
  expect(classes).toEqual([
    ...saved.map(() => ["&lt;Module&gt;", box, "Own.Program.Inner", "Own.Unused"]),
    [box],
    ["System.Collections.Generic.List&lt;T&gt;"],
  ]);
});

test.each([
  [Buffer.from("\n+[subject]Größe", "latin1"), "line 2: '+[subject]Gr\ufffd\ufffde' is neither UTF-8 nor UTF-16"],
  ["-[subject", "line 1: '-[subject' has no ]"],
])("a filter that cannot be understood is refused", (bytes, message) => {
  writeFileSync(scratch("bad"), bytes);
  const result = runMain([`--profile=coverage:covfilter-file=${scratch("bad")}`, subject]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});

test("lcov says when there are no symbols, and Environment.Exit loses nothing", async () => {
  const plain = await compile("test/log-profiler/subject.cs");
  const profiles = ["a.info", "a.xml"].map((name) => `--profile=coverage:output=${scratch(name)}`);
  expect(runMain([...profiles, plain, "exit"])).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("subject has no source lines"),
  });
  expect(readFileSync(scratch("a.xml"), "utf8")).toMatch(/"Square \(int\)".*\n.*offset="0" counter="3000"/);
});

test("methods that differ only in arity or return type stay apart", async () => {
  const source = `class A {
    static void F() { }
    static void F<T>() { }
    static void Main() { F<int>(); }
  }`;
  const [lcov, cobertura] = cover(
    ["lcov", "cobertura"],
    await compileText("twins.cs", source, { options: ["-debug"] }),
  );
  expect(lcov).toContain("FNDA:0,A::F()\nFNDA:1,A::F#2()\n");
  expect(cobertura).toContain('<method name="F#2" signature="()" line-rate="1"');
});
