// A program on Mono's library needs none of this, so the build loads this import at the first call (docs/packaging.md).
import * as net from "./net-library.ts";

export const loadNetLibrary = (): typeof net => net;
