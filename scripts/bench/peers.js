import { spawnSync } from "node:child_process";
import { cachePath, publishText } from "../../test/support/cache.js";
import { cilvmPath, toolPath } from "../../test/support/index.js";

/** With this, dotnet runs the very assemblies that the other runtimes run. */
function dotnetConfiguration() {
  const framework = { name: "Microsoft.NETCore.App", version: "6.0.0" };
  const configProperties = { "System.Globalization.Invariant": true };
  const text = JSON.stringify({ runtimeOptions: { framework, rollForward: "LatestMajor", configProperties } });
  const path = `${cachePath("dotnet", [text])}.runtimeconfig.json`;
  publishText(text, path);
  return path;
}

/** Each runtime's command, to which a program and its arguments are added. */
export const peers = {
  mono: () => [toolPath("mono")],
  "mono-interpreter": () => [toolPath("mono"), "--interpreter"],
  cilvm: () => [process.execPath, cilvmPath],
  "cilvm-interpreter": () => [process.execPath, cilvmPath, "--interpreter"],
  dotnet: () => ["dotnet", "exec", "--runtimeconfig", dotnetConfiguration()],
};

export const isInstalled = (peer) => peer !== "dotnet" || spawnSync("dotnet", ["--list-runtimes"]).status === 0;
