export { cache, dist, lib, root, toolchain } from "../../scripts/paths.js";
export * from "./compile.js";
export * from "./run.js";
export * from "./temporary.js";
