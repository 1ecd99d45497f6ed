import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url)).replace(/[\\/]$/, "");
/** The class library that the product ships and runs on. */
export const lib = join(root, "lib");
/** Mono and its tools, for tests: Debian's tree (usr/, etc/) and a launcher per tool in bin/. */
export const toolchain = join(root, ".toolchain");
export const cache = join(root, ".cache");
export const dist = join(root, "dist");
