// The pieces that the text reports share. Their layout is mprof-report's, which scripts depend on.
import type { Method } from "../model/profile.ts";
import type { Sites, Stack, Tally } from "../model/stacks.ts";

export type Lines = Iterable<string>;

/** The orders that each option offers. */
export const sortOrders = {
  methodSort: ["total", "self", "calls"],
  allocSort: ["bytes", "count"],
  countersSort: ["time", "category"],
} as const;

type SortOrders = { -readonly [Option in keyof typeof sortOrders]: (typeof sortOrders)[Option][number] };

export interface TextSettings extends SortOrders {
  traces: boolean;
  maxFrames: number;
  verbose: boolean;
}

export function checkSortOrders(options: Partial<SortOrders>): void {
  for (const [option, orders] of Object.entries<readonly string[]>(sortOrders)) {
    const order = options[option as keyof SortOrders];
    if (order !== undefined && !orders.includes(order))
      throw new RangeError(`${option} must be one of ${orders.join(", ")}, not "${order}"`);
  }
}

export const right = (value: number | string, width: number): string => String(value).padStart(width);

export const signed = (value: number): string => (value < 0 ? String(value) : `+${value}`);

/** As C's `%.Nf`, which rounds an exact half to even where toFixed rounds it up. */
export function fixed(value: number, digits: number): string {
  const exact = value.toFixed(digits + 40);
  return /[02468]50{39}$/.test(exact) ? exact.slice(0, -40) : value.toFixed(digits);
}

export const seconds = (nanoseconds: number, digits: number): string => fixed(nanoseconds / 1e9, digits);

/** The name in `table` of a value. */
export function nameOf(table: Record<string, number>, value: number): string | undefined {
  return Object.keys(table).find((name) => table[name] === value);
}

/** The frames that mprof-report shows, outermost first: of a stack that an event carried it keeps the outer end. */
export function shownFrames(stack: Stack, maxFrames: number): Method[] {
  return stack.recorded ? stack.methods().reverse().slice(0, maxFrames) : stack.methods(maxFrames).reverse();
}

/** The lines "N `what` from:" and their frames. Stacks that are shown alike are added up. */
export function* traces(stacks: Iterable<[Stack, number]>, what: string, settings: TextSettings): Lines {
  if (!settings.traces) return;
  const ids = new Map<Method, number>();
  const id = (method: Method): number => ids.get(method) ?? ids.set(method, ids.size).size - 1;
  const merged = new Map<string, { frames: Method[]; weight: number }>();
  for (const [stack, weight] of stacks) {
    const frames = shownFrames(stack, settings.maxFrames);
    const key = frames.map(id).join();
    if (frames.length > 0) merged.set(key, { frames, weight: weight + (merged.get(key)?.weight ?? 0) });
  }
  for (const { frames, weight } of [...merged.values()].sort((a, b) => b.weight - a.weight)) {
    yield `\t${weight} ${what} from:`;
    for (const method of frames) yield `\t\t${method.name}`;
  }
}

/** The counts, or the bytes, at the stacks of some sites. */
export function* weights(field: keyof Tally, ...all: Sites[]): Iterable<[Stack, number]> {
  for (const sites of all) for (const [stack, tally] of sites) yield [stack, tally[field]];
}
