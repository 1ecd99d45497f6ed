import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{js,ts}"],
    exclude: ["test/dotnet/**", "test/browser/**"],
    // The build runs as it is shipped: faster than through the test transform.
    server: { deps: { external: [/\/dist\/[^/]+\.js$/] } },
    maxWorkers: availableParallelism(),
    maxConcurrency: availableParallelism(),
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
