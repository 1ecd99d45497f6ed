import type { Method, Profile } from "../model/profile.ts";
import { groupBy, sum } from "../model/ranking.ts";
import type { Stack } from "../model/stacks.ts";
import { bucketOrder, heaviestFirst } from "../model/tie-order.ts";
import { fixed, type Lines, right, type TextSettings, traces } from "./layout.ts";

const totalTime = (method: Method): number => method.selfTime + method.calleeTime;
const milliseconds = (time: number): number => Math.floor(time / 1e6);

const methodWeights = {
  total: totalTime,
  self: (method: Method) => method.selfTime,
  calls: (method: Method) => method.calls,
};

export function* callReport({ methods, threads }: Profile, settings: TextSettings): Lines {
  const called = methods.filter((method) => method.calls > 0);
  const shown = called.filter((method) => settings.verbose || milliseconds(totalTime(method)) > 0);
  const stacks = settings.traces ? [...threads.values()].flatMap((thread) => [...thread.calls.descendants()]) : [];
  const stacksOf = groupBy(stacks, (stack) => stack.method);
  if (shown.length > 0) yield "\nMethod call summary\nTotal(ms) Self(ms)      Calls Method name";
  for (const method of heaviestFirst(bucketOrder(shown), methodWeights[settings.methodSort])) {
    const [total, self] = [milliseconds(totalTime(method)), milliseconds(method.selfTime)];
    yield `${right(total, 8)} ${right(self, 8)} ${right(method.calls, 10)} ${method.name}`;
    const callers = (stacksOf.get(method) ?? []).map((stack): [Stack, number] => [stack.parent!, stack.calls]);
    yield* traces(callers, "calls", settings);
  }
  if (called.length > 0) yield `Total calls: ${sum(called, (method) => method.calls)}`;
}

export function* sampleReport({ samples }: Profile, { verbose }: TextSettings): Lines {
  if (samples.total === 0) return;
  const percent = (hits: number): number => (hits * 100) / samples.total;
  const share = (hits: number): string => `${right(hits, 6)} (${right(fixed(percent(hits), 1), 4)}%)`;
  const managed = [...samples.managed].map(([{ name }, hits]) => ({ name, hits }));
  const managedHits = sum(managed, ({ hits }) => hits);
  yield "\nStatistical samples summary";
  yield "\tSample type: cycles";
  yield `\tUnmanaged hits:  ${share(samples.total - managedHits)}`;
  yield `\tManaged hits:    ${share(managedHits)}`;
  yield `\tUnresolved hits: ${share(samples.unresolved)}`;
  yield "\t  Hits      % Method name";
  const rows = [...managed, ...samples.native].filter(({ hits }) => verbose || percent(hits) >= 0.1);
  for (const { name, hits } of heaviestFirst(rows, (row) => row.hits)) {
    yield `\t${right(hits, 6)} ${right(fixed(percent(hits), 2), 6)} ${name}`;
  }
}
