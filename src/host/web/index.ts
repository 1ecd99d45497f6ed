// cilvm/web: hosts that need nothing of Node. See docs/browser.md. Whatever is exported here is kept for ever.
export { memoryFiles, type MemoryFiles, type MemoryFilesOptions } from "../memory-files.ts";
export { memoryHost, type MemoryHostOptions } from "../memory.ts";
export { type FileSource, webHost, type WebHost, type WebHostOptions } from "./web-host.ts";
