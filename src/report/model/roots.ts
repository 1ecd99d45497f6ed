import { RootSource } from "../log/format.ts";
import type { RootRegion } from "../log/visitor.ts";
import { formatAddress, nearestBelow } from "./addresses.ts";
import type { Names } from "./names.ts";
import type { Thread } from "./profile.ts";

export interface Root {
  name: string;
  isStatic: boolean;
}

/** Gives a function that says what kind of root a slot is, from the regions that are registered now. */
export function rootFinder(
  regions: Iterable<RootRegion>,
  names: Names,
  threads: Map<number, Thread>,
): (slot: number) => Root {
  const find = nearestBelow(regions, (region) => region.start);
  const thread = (id: number): string => threads.get(id)?.name || formatAddress(id);
  return (slot) => {
    const region = find(slot);
    if (!region || slot >= region.start + Math.max(region.size, 1)) return { name: "other root", isStatic: false };
    switch (region.source) {
      case RootSource.static:
        return { name: `static field of ${names.finalName(names.typeOf(region.key))}`, isStatic: true };
      case RootSource.threadStatic:
        return { name: `thread-static field on thread ${thread(region.key)}`, isStatic: true };
      case RootSource.stack:
        return { name: `stack of thread ${thread(region.key)}`, isStatic: false };
      default:
        return { name: region.name || "other root", isStatic: false };
    }
  };
}
