// What a profiler's pipes and sockets need of the platform. A browser build has a file of its own in place of this one.
export { descriptorSink, listenForLines, startCommand } from "../../host/node-channels.ts";
