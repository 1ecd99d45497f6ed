export { nodeBrotli } from "./node-brotli.ts";
export { nodeCryptography } from "./node-cryptography.ts";
export { packages } from "./packages.ts";
