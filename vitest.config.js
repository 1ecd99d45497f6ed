import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { shortRunFlags } from "./test/support/engine-flags.js";

/** What the suites that have a configuration of their own share with this one. */
export const common = {
  // The build runs as it is shipped: faster than through the test transform.
  server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
  maxWorkers: availableParallelism(),
  maxConcurrency: availableParallelism(),
  testTimeout: 180_000,
  hookTimeout: 300_000,
};

const elsewhere = ["test/dotnet/**", "test/browser/**", "test/package/install.test.js"];

/** These start runtimes in their own process, and the API has a current runtime, so each file gets a new process. */
const embedding = [
  "test/{api,formats,log-profiler,profiler,world}/*.test.js",
  "test/cli/{errors,options}.test.js",
  "test/limits/{asynchronous,mutants,slow-work}.test.js",
];

/** These leave no state behind, so their files share processes, and with them modules, compilers and workers. */
const stateless = ["test/{cli,dis,emit,limits,loading,metadata,net,programs,real,report,support,unit}/*.test.js"];

const project = (name, include, taken, settings) => ({
  test: { ...common, name, include, exclude: [...elsewhere, ...taken], ...settings },
});

export default defineConfig({
  test: {
    maxWorkers: common.maxWorkers,
    projects: [
      project("embedding", embedding, [], { execArgv: shortRunFlags }),
      project("stateless", stateless, embedding, { isolate: false }),
      project("other", ["test/**/*.test.{js,ts}"], [...embedding, ...stateless]),
    ],
  },
});
