// The browser build takes default-host.browser.ts in place of this file.
export { nodeHost as defaultHost } from "../../../host/node.ts";
