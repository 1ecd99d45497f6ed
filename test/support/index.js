export { cache, dist, lib, root, toolchain } from "../../scripts/paths.js";
export * from "./batch.js";
export * from "./compile.js";
export * from "./difference.js";
export * from "./modes.js";
export * from "./oracle.js";
export * from "./parallel.js";
export * from "./run.js";
export * from "./temporary.js";
