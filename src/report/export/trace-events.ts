// The Trace Event JSON format, which Perfetto and chrome://tracing open. Its times are microseconds.
import { formatAddress } from "../model/addresses.ts";
import type { Method, Profile, Timeline } from "../model/profile.ts";
import { groupBy } from "../model/ranking.ts";
import { threadName } from "./call-trees.ts";

interface Slice {
  name: string;
  start: number;
  duration: number;
}

/** The file in pieces. The profile must have been read with `timeline`. */
export function* traceEventPieces(profile: Profile): Iterable<string> {
  const { timeline } = profile;
  if (timeline === null) throw new TypeError("Trace events need single calls: read the profile with `timeline: true`");
  const pid = profile.header.processId || 1;
  const name = [...profile.domains.values()][0] ?? "program";
  yield `{"displayTimeUnit":"ns","traceEvents":[\n`;
  yield JSON.stringify({ ph: "M", name: "process_name", pid, args: { name } });
  for (const event of events(profile, timeline)) yield `,\n${JSON.stringify({ ...event, pid })}`;
  yield "\n]}\n";
}

export function formatTraceEvents(profile: Profile): string {
  return [...traceEventPieces(profile)].join("");
}

function* events(profile: Profile, timeline: Timeline): Iterable<object> {
  // Viewers drop events before time 0, and a thread can begin before the log's first buffer.
  const starts = [timeline.calls, timeline.waits, profile.gc.collections].flatMap((spans) => spans.map((s) => s.start));
  const origin = [...starts, ...timeline.samples.map(({ time }) => time)].reduce((a, b) => Math.min(a, b), 0);
  const ts = (time: number): number => (time - origin) / 1000;

  // Thread ids are addresses, which viewers cannot hold, so tracks are numbered. The slices of a track must nest, so
  // collections, waits and samples each have their own.
  let tracks = 0;
  function* track(name: string, cat: string, slices: Slice[]): Iterable<object> {
    const tid = ++tracks;
    yield { ph: "M", name: "thread_name", tid, args: { name } };
    for (const { name, start, duration } of slices.sort((a, b) => a.start - b.start || b.duration - a.duration)) {
      yield { ph: "X", name, cat, tid, ts: ts(start), dur: duration / 1000 };
    }
  }

  const calls = groupBy(timeline.calls, (call) => call.thread);
  const throws = groupBy(timeline.throws, (thrown) => thrown.thread);
  for (const thread of new Set([...calls.keys(), ...throws.keys()])) {
    // Calls are listed as they end. Reversed, a caller precedes a callee that took just as long.
    const slices = (calls.get(thread) ?? []).map(({ method, start, duration }) => ({
      name: method.name,
      start,
      duration,
    }));
    yield* track(threadName(profile, thread.id), "call", slices.reverse());
    for (const { time, type } of throws.get(thread) ?? []) {
      yield { ph: "i", s: "t", name: `throw ${type?.name ?? ""}`.trim(), cat: "exception", tid: tracks, ts: ts(time) };
    }
  }
  for (const [id, samples] of groupBy(timeline.samples, (sample) => sample.stack.thread)) {
    const slices = sampledSlices(samples);
    if (slices.length > 0) yield* track(`${threadName(profile, id)}: samples`, "sample", slices);
  }
  for (const [{ id }, waits] of groupBy(timeline.waits, (wait) => wait.thread)) {
    const slices = waits.map((wait) => ({ ...wait, name: `lock ${formatAddress(wait.object)}` }));
    yield* track(`${threadName(profile, id)}: waits`, "monitor", slices);
  }
  for (const [generation, collections] of groupBy(profile.gc.collections, (collection) => collection.generation)) {
    const name = `GC gen${generation}`;
    yield* track(
      name,
      "gc",
      collections.map(({ start, duration }) => ({ name, start, duration })),
    );
  }
  for (const { time, bytes } of profile.gc.resizes) yield { ph: "C", name: "Heap size", ts: ts(time), args: { bytes } };
}

/** A frame lasts for as long as successive samples show it. A sample stands for at most twice the median gap. */
function sampledSlices(samples: Timeline["samples"]): Slice[] {
  samples.sort((a, b) => a.time - b.time);
  const gaps = Float64Array.from(samples.slice(1), ({ time }, i) => time - samples[i].time).sort();
  const usualGap = gaps[gaps.length >> 1] ?? 1e6;
  const slices: Slice[] = [];
  let open: { method: Method; slice: Slice }[] = [];
  for (const [i, { time, stack }] of samples.entries()) {
    const gap = (samples[i + 1]?.time ?? Infinity) - time;
    const end = time + (gap > 2 * usualGap ? usualGap : gap);
    for (const [depth, method] of stack.methods().reverse().entries()) {
      if (open[depth]?.method !== method) {
        open.length = depth;
        open.push({ method, slice: { name: method.name, start: time, duration: 0 } });
        slices.push(open[depth].slice);
      }
      // Viewers add start and duration in floating point, so ends that coincide could cross: each is 1 ns inside the last.
      open[depth].slice.duration = Math.max(0, end - open[depth].slice.start - depth - 1);
    }
    open = gap > 2 * usualGap ? [] : open.slice(0, stack.methods().length);
  }
  return slices;
}
