import type { ObjectParts } from "../objects/parts.ts";
import type { CodeSpace } from "./code-space.ts";
import type { Delegates } from "./delegates.ts";

export interface IrParts extends ObjectParts {
  readonly code: CodeSpace;
  readonly delegates: Delegates;
}
