import { defineConfig } from "vitest/config";
import { shortRunFlags } from "./test/support/engine-flags.js";
import { common } from "./vitest.config.js";

/** These start many short runtimes in their own process. */
const embedding = ["test/dotnet/{embedding,profiler,limits}*.test.js"];

export default defineConfig({
  test: {
    maxWorkers: common.maxWorkers,
    projects: [
      { test: { ...common, name: "embedding", include: embedding, execArgv: shortRunFlags } },
      { test: { ...common, name: "other", include: ["test/dotnet/**/*.test.{js,ts}"], exclude: embedding } },
    ],
  },
});
