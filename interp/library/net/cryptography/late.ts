// Most programs use no cryptography, so the build loads this import at the first call (docs/packaging.md).
import * as openSsl from "./open-ssl.ts";

export const loadOpenSsl = (): typeof openSsl => openSsl;
