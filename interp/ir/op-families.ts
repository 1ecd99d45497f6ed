import { Op } from "./op.generated.ts";

/** By family and then by suffix. */
const families = new Map<string, Map<string, number>>();
for (const [name, op] of Object.entries(Op)) {
  const split = name.lastIndexOf("_");
  const family = name.slice(0, split);
  families.set(family, (families.get(family) ?? new Map<string, number>()).set(name.slice(split + 1), op));
}

/** The operation of a family, such as "add", for one kind of operand. */
export function opFor(family: string, suffix: string): number | undefined {
  return families.get(family)?.get(suffix);
}
