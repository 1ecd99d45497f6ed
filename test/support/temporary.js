import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives `action` an empty folder, and removes it afterwards. */
export async function withTemporaryFolder(action) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "cilvm-")));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
