#!/usr/bin/env node
import { launch } from "../api/launch.ts";

const args = process.argv.slice(2);
const flags = args.splice(
  0,
  args.findIndex((arg) => !arg.startsWith("-")),
);
const stress = (["gc", "compile", "suspend"] as const).filter((mode) => flags.includes(`--stress=${mode}`));
const assemblyPath = process.env.MONO_PATH?.split(":") ?? [];
process.exitCode = launch(args[0], args.slice(1), {
  interpreter: flags.includes("--interpreter"),
  stress,
  assemblyPath,
});
