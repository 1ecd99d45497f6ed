// npm runs this before it packs the package or installs it from git, which need a whole build. It also runs it after
// installing a checkout's dependencies, which needs none: each script there builds for itself.
import { realpathSync } from "node:fs";
import { root } from "./paths.js";

const { INIT_CWD, npm_command, npm_config_user_agent = "", npm_config_global } = process.env;
const isInstallingHere =
  npm_config_user_agent.startsWith("npm/") &&
  ["install", "ci", "update", "uninstall"].includes(npm_command) &&
  npm_config_global !== "true" &&
  INIT_CWD !== undefined &&
  realpathSync(INIT_CWD) === realpathSync(root);

if (!isInstallingHere) await import("./build.js");
