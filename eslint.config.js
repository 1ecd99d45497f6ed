import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

const outside = (folders) => ({
  regex: `^(\\.\\./)+(${folders.join("|")})/`,
  message: "This import runs against the direction of the layers (docs/architecture.md).",
});
const noNode = { regex: "^node:", message: "Only src/host, src/cli and scripts may use Node's modules." };
const restrict = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });

export default ts.config(
  { ignores: ["dist", "lib", ".toolchain", ".cache", "**/*.generated.ts"] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["{metadata,profiler-api,interp,src}/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  restrict(["metadata/**"], noNode, outside(["profiler-api", "interp", "src"])),
  restrict(["profiler-api/**"], noNode, outside(["metadata", "interp", "src"])),
  restrict(["interp/**"], noNode, outside(["src"])),
  restrict(["src/api/**"], noNode, outside(["cli"])),
  restrict(["src/profilers/**", "src/report/**"], noNode, outside(["interp", "profiler-api", "cli"])),
  restrict(["src/cli/**"], outside(["interp", "profiler-api"])),
);
