import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);

/**
 * Gives `action` a function that unpacks Debian packages into a folder. apt works on private lists, so it needs no
 * root and changes nothing on the machine. `aptOptions` can name another sources list.
 */
export async function withApt(action, aptOptions = []) {
  const work = mkdtempSync(join(tmpdir(), "cilvm-apt-"));
  const state = [`Dir::State::Lists=${work}/lists`, `Dir::Cache=${work}/cache`, "Acquire::Languages=none"];
  const options = [...state, "Acquire::Retries=3", ...aptOptions].flatMap((option) => ["-o", option]);
  const apt = (command, args, cwd = work) => run(command, [...options, ...args], { cwd, maxBuffer: 1 << 26 });

  async function unpack(target, required, optional = []) {
    const { stdout } = await apt("apt-cache", ["show", "--no-all-versions", ...required, ...optional]);
    const offered = optional.filter((name) => stdout.includes(`Package: ${name}\n`));
    const debs = mkdtempSync(join(work, "debs-"));
    await apt("apt-get", ["download", ...required, ...offered], debs);
    mkdirSync(target, { recursive: true });
    for (const deb of readdirSync(debs)) await run("dpkg-deb", ["-x", join(debs, deb), target]);
  }

  try {
    mkdirSync(join(work, "lists/partial"), { recursive: true });
    mkdirSync(join(work, "cache/archives/partial"), { recursive: true });
    // One unreachable third-party source fails the update, yet leaves the lists that matter.
    await apt("apt-get", ["update"]).catch((error) => {
      if (!readdirSync(join(work, "lists")).some((name) => name.includes("Packages"))) throw error;
    });
    return await action(unpack);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
