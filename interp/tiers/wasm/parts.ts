import type { ExecutionParts } from "../../execute/parts.ts";
import type { Method } from "../../types/method.ts";

export interface CompilerParts extends ExecutionParts {
  readonly tiers: ExecutionParts["tiers"] & {
    /** Whether a method's IL has no way to return. */
    onlyThrows(method: Method): boolean;
  };
}
