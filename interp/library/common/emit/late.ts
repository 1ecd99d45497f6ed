// Few programs emit code, so the build loads this import at the first call (docs/packaging.md).
import * as members from "./members.ts";

export const loadBuiltMembers = (): typeof members => members;
