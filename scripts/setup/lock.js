import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { cache } from "../paths.js";

function holderHasDied(path) {
  try {
    process.kill(Number(readFileSync(path, "utf8")), 0);
    return false;
  } catch (error) {
    return error.code === "ESRCH";
  }
}

/** Runs `action` while no other process runs one under the same name. A dead process's lock is taken over. */
export async function withLock(name, action) {
  mkdirSync(cache, { recursive: true });
  const path = join(cache, `${name}.lock`);
  // Linking a finished file means that no one ever sees a lock without its holder's id.
  const claim = `${path}.${process.pid}`;
  writeFileSync(claim, String(process.pid));
  for (;;) {
    try {
      linkSync(claim, path);
      break;
    } catch (error) {
      if (error.code !== "EEXIST") throw error;
      if (holderHasDied(path)) rmSync(path, { force: true });
      else await setTimeout(100);
    }
  }
  rmSync(claim);
  try {
    return await action();
  } finally {
    rmSync(path, { force: true });
  }
}
