// Fetches Mono 6.12's class library from Debian 13, through a private copy of the machine's apt sources.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cache } from "../paths.js";
import { copyClassLibrary } from "./class-library.js";
import { optionalPackages, requiredPackages } from "./contents.js";
import { withApt } from "./debian.js";
import { withLock } from "./lock.js";
import { SetupError } from "./toolchain.js";

const suite = "trixie";
const folder = join(cache, "mono-6.12");
const keyring = "/usr/share/keyrings/debian-archive-keyring.gpg";
const isManaged = (name) => /^libmono-.*-(cil|dll)$|^mono-(devel|mcs|runtime-common)$/.test(name);

/** The first of the machine's sources that is a mirror of Debian's main archive. */
function debianMirror() {
  const args = ["indextargets", "--no-release-info", "--format", "$(REPO_URI)", "Component: main"];
  const sources = execFileSync("apt-get", args, { encoding: "utf8" }).split("\n");
  const mirror = sources.find((uri) => /\/debian\/?$|\/debian\.list\/?$/.test(uri));
  if (!mirror) throw new Error("none of apt's sources is Debian's archive");
  return mirror;
}

async function unpackInto(work) {
  const sources = join(work, "sources.list");
  const options = existsSync(keyring) ? `[signed-by=${keyring}] ` : "";
  writeFileSync(sources, `deb ${options}${debianMirror()} ${suite} main\n`);
  const tree = join(work, "tree");
  await withApt(
    (unpack) => unpack(tree, requiredPackages.filter(isManaged), optionalPackages.filter(isManaged)),
    [`Dir::Etc::SourceList=${sources}`, "Dir::Etc::SourceParts=-"],
  );
  copyClassLibrary(tree, join(work, "lib"));
}

/** Gives the folder of its mscorlib.dll. */
export function fetchMono612() {
  return withLock("mono-6.12", async () => {
    if (!existsSync(folder)) {
      const work = `${folder}.partial`;
      rmSync(work, { recursive: true, force: true });
      mkdirSync(work, { recursive: true });
      try {
        await unpackInto(work);
        renameSync(join(work, "lib"), folder);
      } catch (error) {
        const reason = (error.stderr?.toString() || error.message).trim();
        throw new SetupError(`Mono 6.12 could not be fetched from Debian's ${suite} suite: ${reason}`);
      } finally {
        rmSync(work, { recursive: true, force: true });
      }
    }
    return join(folder, "mono/4.5");
  });
}
