// Few programs have an [UnsafeAccessor], so the build loads this import at the first call (docs/packaging.md).
import * as accessors from "./unsafe-accessors.ts";

export const loadAccessors = (): typeof accessors => accessors;
