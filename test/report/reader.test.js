import { createReadStream, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, gzipSync } from "node:zlib";
import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import * as report from "../../dist/report.js";
import { CounterSection, CounterType, CounterUnit, GcEvent, RootSource, Tag } from "../../src/report/log/format.ts";
import { withTemporaryFolder } from "../support/index.js";
import { canonical, monoLog, mprofReport } from "./logs.js";
import { Events, int, object, text, uint, writeLog } from "./write-log.js";

const { formatText, LogFormatError, readProfile, summarize } = report;
const MS = 1e6;
const totalCalls = (profile) => profile.methods.reduce((sum, method) => sum + method.calls, 0);

function* pieces(bytes, size) {
  // One array is used again and again, as a reader of files does.
  const chunk = new Uint8Array(size);
  for (let at = 0; at < bytes.length; at += size) yield chunk.subarray(0, bytes.copy(chunk, 0, at, at + size));
}

const askMono = (bytes, ...args) =>
  withTemporaryFolder((folder) => {
    writeFileSync(join(folder, "log"), bytes);
    return mprofReport([...args, join(folder, "log")]);
  });

describe("a log from Mono", () => {
  let path, bytes, expected;
  beforeAll(async () => {
    path = await monoLog("calls");
    bytes = readFileSync(path);
    expected = formatText(await readProfile(bytes));
  });

  test.each([
    ["a stream", () => createReadStream(path)],
    ["chunks of 7 bytes", () => pieces(bytes, 7)],
    ["gzip in chunks of 501 bytes", () => pieces(gzipSync(bytes), 501)],
    [
      "two gzip members",
      () => Buffer.concat([gzipSync(bytes.subarray(0, 300_000)), gzipSync(bytes.subarray(300_000))]),
    ],
  ])("reads the same from %s", async (_, source) => {
    const profile = await readProfile(source());
    expect(profile.warnings).toEqual([]);
    expect(formatText(profile)).toBe(expected);
  });

  test("cut off, it gives at least the calls that mprof-report finds, and a warning", async () => {
    const cut = bytes.subarray(0, Math.floor(0.7 * bytes.length));
    const profile = await readProfile(cut);
    expect(profile.warnings[0]).toContain(`cut off at byte ${cut.length}`);
    const [, monoCalls] = /Total calls: (\d+)/.exec(await askMono(cut, "--reports=call"));
    expect(totalCalls(profile)).toBeGreaterThanOrEqual(Number(monoCalls));
    expect(totalCalls(profile)).toBeLessThan(totalCalls(await readProfile(bytes)));
  });

  test("cut off inside gzip, it gives what it holds", async () => {
    const zipped = gzipSync(bytes);
    const profile = await readProfile(zipped.subarray(0, Math.floor(0.8 * zipped.length)));
    expect(profile.warnings[0]).toContain("cut off");
    expect(totalCalls(profile)).toBeGreaterThan(1000);
  });

  test("gzip that was flushed and never closed gives everything, and a warning", async () => {
    const profile = await readProfile(gzipSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH }));
    expect(profile.warnings).toEqual([expect.stringContaining("cut off")]);
    expect(formatText(profile)).toBe(expected);
  });

  test("with damaged bytes, every format is still written, or the error is a LogFormatError", async () => {
    const change = fc.tuple(fc.nat(bytes.length - 1), fc.nat(255));
    const property = fc.asyncProperty(
      fc.array(change, { minLength: 1, maxLength: 60, size: "max" }),
      async (changes) => {
        const damaged = Buffer.from(bytes);
        for (const [at, value] of changes) damaged[at] = value;
        const profile = await readProfile(damaged, { timeline: true }).catch((error) => {
          expect(error).toBeInstanceOf(LogFormatError);
        });
        if (profile === undefined) return;
        expect(formatText(profile, { traces: true, verbose: true })).toContain("Thread summary");
        expect(JSON.parse(report.formatSpeedscope(profile)).profiles).toBeInstanceOf(Array);
        expect(report.formatHtml(profile)).toContain("</html>");
      },
    );
    await fc.assert(property, { numRuns: 12, seed: 1, endOnFailure: true });
  });
});

describe("what cannot be read", () => {
  test.each([
    ["the file is empty", Buffer.alloc(0)],
    ["not a log profiler file", Buffer.from("MZ")],
    ["not a log profiler file", Buffer.from("Mono log profiler data\n")],
    ["not a log profiler file", gzipSync("some other compressed text")],
    ["not a readable gzip file", Buffer.alloc(64, 0x1f)],
    ["cut off inside its header", writeLog([]).subarray(0, 30)],
    ["data version 18", writeLog([], { dataVersion: 18 })],
    ["data version 4", writeLog([], { dataVersion: 4 })],
  ])("%s", async (message, bytes) => {
    const error = await readProfile(bytes).catch((error) => error);
    expect(error).toBeInstanceOf(LogFormatError);
    expect(error.message).toContain(message);
  });

  test("a path in place of bytes", () => expect(readProfile("log.mlpd")).rejects.toThrow(/createReadStream/));
});

describe("hand-made logs", () => {
  const twoCalls = (options) => new Events(options).name(8, "A").enter(8).leave(8, MS).enter(8).leave(8, MS);

  test("every prefix gives the events that it holds whole", async () => {
    const bytes = writeLog([twoCalls(), twoCalls({ thread: 0x20 })]);
    const counts = [];
    for (let size = writeLog([]).length; size <= bytes.length; size++) {
      counts.push(totalCalls(await readProfile(bytes.subarray(0, size))));
    }
    expect([...new Set(counts)]).toEqual([0, 1, 2, 3, 4]);
  });

  test("an unknown event loses the rest of its buffer, and no other", async () => {
    const profile = await readProfile(
      writeLog([twoCalls().add(0xff, 0).enter(8).leave(8), twoCalls({ thread: 0x20 })]),
    );
    expect(profile.warnings).toEqual([expect.stringContaining("unknown event 0xff")]);
    expect(totalCalls(profile)).toBe(4);
  });

  test("bytes that are no buffer end the log", async () => {
    const profile = await readProfile(Buffer.concat([writeLog([twoCalls()]), Buffer.alloc(100_000, 7)]));
    expect(profile.warnings).toEqual([expect.stringContaining("no buffer starts there")]);
    expect(totalCalls(profile)).toBe(2);
  });

  test("an exit that matches no entry is reported", async () => {
    const profile = await readProfile(writeLog([twoCalls().name(16, "B").leave(16)]));
    expect(profile.warnings).toEqual([expect.stringMatching(/^1 method exits .* B$/)]);
  });

  test("a clock beyond 2^53, a step back in time and distant methods stay exact", async () => {
    const far = 0x7fff_ffff_fff0;
    const events = new Events({ clock: 2n ** 54n + 1n }).name(8, "A").name(far, "B");
    events
      .enter(8, 1)
      .enter(far, 2 ** 40)
      .add(Tag.syncPoint, -7, 0)
      .leave(far, 10)
      .leave(8, 1);
    const { methods } = summarize(await readProfile(writeLog([events], { dataVersion: 16 })));
    expect(methods.map(({ name, selfTime }) => [name, selfTime])).toEqual([
      ["A", 2 ** 40 + 1],
      ["B", 3],
    ]);
  });

  test("a call that is open at the end of --time ends there", async () => {
    const events = new Events()
      .name(8, "A")
      .name(16, "B")
      .enter(16)
      .leave(16, 20 * MS)
      .enter(8)
      .leave(8, 900 * MS);
    const profile = await readProfile(writeLog([events]), { from: 0.01, to: 0.1 });
    expect(profile.warnings).toEqual([]);
    expect(summarize(profile).methods).toMatchObject([{ name: "A", calls: 1, totalTime: 80 * MS }]);
  });

  test("a collection can end on another thread, whose buffer comes first", async () => {
    const end = new Events({ thread: 0x20 }).add(Tag.gcEvent, 5 * MS, GcEvent.end, 1);
    const start = new Events().add(Tag.gcEvent, 2 * MS, GcEvent.start, 1);
    const { gc } = summarize(await readProfile(writeLog([end, start])));
    expect(gc.collections).toEqual([{ generation: 1, start: 2 * MS, duration: 3 * MS }]);
  });

  test("recursion 20,000 deep is in every format, and its time counts once", async () => {
    const events = new Events().name(8, "Deep");
    for (let i = 0; i < 20_000; i++) events.enter(8, 1);
    for (let i = 0; i < 20_000; i++) events.leave(8, 1);
    const profile = await readProfile(writeLog([events]));
    expect(summarize(profile).methods).toMatchObject([{ calls: 20_000, selfTime: 39_999, totalTime: 39_999 }]);
    expect(JSON.parse(report.formatSpeedscope(profile)).profiles[0].events).toHaveLength(40_000);
    expect(report.formatHtml(profile).length).toBeLessThan(200_000);
    expect(formatText(profile, { traces: true, verbose: true })).toContain("19994 calls from:");
  });

  test("a type that is described after its first use is named, unless mprof-report's rows are wanted", async () => {
    const bytes = writeLog([new Events().alloc(64, 800, 24).type(64, "Late").alloc(64, 824, 24)]);
    expect(summarize(await readProfile(bytes)).allocations).toMatchObject([{ type: "Late", count: 2, bytes: 48 }]);
    const asMono = formatText(await readProfile(bytes, { lateTypes: false }), { reports: ["alloc"] });
    expect(asMono).toBe(await askMono(bytes, "--reports=alloc"));
  });

  test("a linked list is one path from its static field, though a stack points into it", async () => {
    const events = new Events().type(64, "Node").type(128, "Holder").type(192, "Item");
    events.add(Tag.rootRegister, 0, int(5000), uint(8), RootSource.static, int(128), text("Static Fields"));
    events.add(Tag.rootRegister, 0, int(6000), uint(8), RootSource.stack, int(0x10), text("Thread Stack"));
    events.add(Tag.heapStart, 0).add(Tag.heapRoots, 0, 2, int(6000), object(848), int(5000), object(800));
    events.heapObject(800, 64, 24, [824]).heapObject(824, 64, 24, [848]).heapObject(848, 64, 24, [800]);
    events.heapObject(848, 64, 0, [872]).heapObject(872, 192, 16).add(Tag.heapEnd, 0);
    const bytes = writeLog([events]);
    const profile = await readProfile(bytes);
    expect(summarize(profile).heapshots[0].types.map(({ paths }) => paths)).toEqual([
      [{ root: "static field of Holder", types: ["Node"], count: 3, bytes: 72 }],
      [{ root: "static field of Holder", types: ["Node", "Item"], count: 1, bytes: 16 }],
    ]);
    const ours = formatText(profile, { traces: true, reports: ["heapshot"] });
    expect(canonical(ours)).toEqual(canonical(await askMono(bytes, "--traces", "--reports=heapshot")));
  });

  describe("counters", () => {
    const described = (...types) => {
      const section = [...uint(CounterSection.named), ...text("Own")];
      const rest = (type, i) => [...text(`c${i}`), type, ...uint(CounterUnit.count), ...uint(1 << 30), i + 1];
      const descriptions = types.flatMap((type, i) => [...section, ...rest(type, i)]);
      return new Events().add(Tag.counterDescriptions, 0, types.length, descriptions);
    };

    test("that fall, wrap and round are printed as by mprof-report", async () => {
      const { int: signed, uint: unsigned, ulong, double, interval } = CounterType;
      const half = [...new Uint8Array(Float64Array.of(1 / 128).buffer)];
      const events = described(signed, unsigned, ulong, double, interval);
      events.add(Tag.counterValues, MS, 1, signed, int(-5), 2, unsigned, 9, 3, ulong, uint(-1), 4, double, half, 0);
      events.add(Tag.counterValues, 90_061_001 * MS, 2, unsigned, uint(2 ** 32 - 4), 5, interval, int(1500), 0);
      const bytes = writeLog([events]);
      const ours = formatText(await readProfile(bytes), {
        verbose: true,
        countersSort: "category",
        reports: ["counters"],
      });
      expect(ours).toBe(await askMono(bytes, "--verbose", "--counters-sort=category", "--reports=counters"));
    });

    test("keep text, and all 64 bits", async () => {
      const { string, long } = CounterType;
      const events = described(string, long).add(
        Tag.counterValues,
        0,
        1,
        string,
        1,
        text("é"),
        2,
        long,
        int(2n ** 60n),
        0,
      );
      const { counters } = summarize(await readProfile(writeLog([events])));
      expect(counters.map(({ value }) => value)).toEqual(["é", "1152921504606846976"]);
    });
  });
});
