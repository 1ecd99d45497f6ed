// The browser build's channels.ts.
import type * as Channels from "./channels.ts";

const lacking = (what: string) => (): never => {
  throw new Error(`a browser has no ${what}`);
};

export const descriptorSink: typeof Channels.descriptorSink = lacking("file descriptors");
export const listenForLines: typeof Channels.listenForLines = lacking("ports to listen on");
export const startCommand: typeof Channels.startCommand = lacking("commands to pipe to");
