// Most programs need no more than ASCII and English, so the build loads this import at the first call (docs/packaging.md).
import * as intl from "./index.ts";

export const loadIntl = (): typeof intl => intl;
