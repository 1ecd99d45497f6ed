import type { ProfilerEntryPoint } from "../api/index.ts";

/** The profilers that `--profile=NAME` finds without a package. */
export const bundledProfilers: Readonly<Record<string, ProfilerEntryPoint>> = {};
