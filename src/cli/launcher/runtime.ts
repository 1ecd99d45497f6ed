// The root of dist/runtime.js. Each part is set up when it is first asked for, and all share one copy of the runtime.
/* eslint-disable @typescript-eslint/no-require-imports -- to the bundler, `require` means "later, but synchronously" */
export const command = (): typeof import("../cilvm.ts") => require("../cilvm.ts");
export const api = (): object => require("../../api/index.ts");
export const metadata = (): object => require("../../../metadata/package.ts");
