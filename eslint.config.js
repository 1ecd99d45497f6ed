import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";
import { floorsRule } from "./scripts/lint/floors-rule.js";
import * as table from "./scripts/lint/floors.js";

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
  {
    files: ["{metadata,profiler-api,interp,src}/**"],
    plugins: { local: { rules: { floors: floorsRule } } },
    rules: { "local/floors": ["error", { ...table }] },
  },
);
