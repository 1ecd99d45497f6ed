import { comparisonOps } from "./comparisons.ts";
import { controlOps } from "./control.ts";
import { conversionOps } from "./conversions.ts";
import type { OpDefinition } from "./define.ts";
import { floatOps } from "./floats.ts";
import { integerOps } from "./integers.ts";
import { memoryOps } from "./memory.ts";
import { objectOps } from "./objects.ts";

export interface OpInfo extends OpDefinition {
  readonly name: string;
}

/** Every operation, by its number. Short programs never need this: translating and interpreting use generated code. */
export function describeOps(): OpInfo[] {
  const groups = [controlOps(), memoryOps(), objectOps(), integerOps(), comparisonOps(), floatOps(), conversionOps()];
  return groups.flatMap((group) => Object.entries(group).map(([name, definition]) => ({ name, ...definition })));
}
