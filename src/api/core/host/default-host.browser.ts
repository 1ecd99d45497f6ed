// The browser build's default-host.ts.
import type { Host } from "../../../../interp/host.ts";
import { memoryHost } from "../../../host/memory.ts";
import { browserStreams } from "../../../host/web/streams.ts";

/** It has no class library, since that cannot be fetched synchronously everywhere. `webHost` gives one that has. */
export const defaultHost = (): Host => memoryHost(browserStreams());
