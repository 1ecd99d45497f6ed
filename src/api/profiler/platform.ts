// What loading a profiler needs of the platform. A browser build has a file of its own in place of this one.
export { findModule, importModule, onSignal } from "../../host/node-modules.ts";
