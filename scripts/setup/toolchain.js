import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { launchers, nativePackages, optionalPackages, requiredPackages } from "./contents.js";
import { withApt } from "./debian.js";

export class SetupError extends Error {}

function lacksSharedLibraries(folder) {
  const { stdout } = spawnSync("ldd", [join(folder, "usr/lib/libmono-native.so.0")], { encoding: "utf8" });
  return stdout?.includes("not found");
}

function unpackDebian(folder) {
  return withApt(async (unpack) => {
    await unpack(folder, requiredPackages, optionalPackages);
    if (lacksSharedLibraries(folder)) await unpack(folder, [], nativePackages);
  });
}

/** The prefix of the Mono on PATH, if it has the compiler and the facades. */
function installedPrefix() {
  const needed = ["bin/mono-sgen", "lib/mono/4.5/mscorlib.dll", "lib/mono/4.5/mcs.exe", "lib/mono/4.5/Facades"];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "mono"))
    .filter((mono) => existsSync(mono))
    .map((mono) => dirname(dirname(realpathSync(mono))))
    .find((prefix) => needed.every((path) => existsSync(join(prefix, path))));
}

function linkInstalled(folder, prefix) {
  mkdirSync(folder, { recursive: true });
  symlinkSync(prefix, join(folder, "usr"));
  symlinkSync(existsSync(join(prefix, "etc/mono")) ? join(prefix, "etc") : "/etc", join(folder, "etc"));
}

function launcher(target) {
  const command = `${target.endsWith(".exe") ? '"$root/usr/bin/mono-sgen" ' : ""}"$root/usr/${target}"`;
  return `#!/bin/sh
root=\${0%/*}/..
case $root in /*) ;; *) root=$PWD/$root ;; esac
libraries=$root/usr/lib
for folder in "$root"/usr/lib/*-linux-gnu* "$root"/lib/*-linux-gnu*; do
  [ -d "$folder" ] && libraries=$libraries:$folder
done
export MONO_CFG_DIR="$root/etc" LD_LIBRARY_PATH="$libraries\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
export MONO_DEBUG="\${MONO_DEBUG:-no-gdb-backtrace}"
exec ${command} "$@"
`;
}

/** Fills `folder` with Mono: Debian's packages where apt can fetch them, or else links to an installed one. */
export async function createToolchain(folder) {
  rmSync(folder, { recursive: true, force: true });
  try {
    await unpackDebian(folder);
  } catch (error) {
    rmSync(folder, { recursive: true, force: true });
    const prefix = installedPrefix();
    if (prefix === undefined) {
      const reason = error.code === "ENOENT" ? `there is no ${error.path}` : (error.stderr || error.message).trim();
      throw new SetupError(
        `Debian's Mono packages could not be unpacked (${reason}), and no complete Mono is on PATH.\n` +
          "Install Mono 6.8 or 6.12 with its C# compiler, then run this again. " +
          "On Debian and Ubuntu: apt-get install mono-devel mono-utils. On macOS: brew install mono.",
      );
    }
    linkInstalled(folder, prefix);
  }
  mkdirSync(join(folder, "bin"), { recursive: true });
  for (const [name, target] of Object.entries(launchers)) {
    writeFileSync(join(folder, "bin", name), launcher(target), { mode: 0o755 });
  }
}
