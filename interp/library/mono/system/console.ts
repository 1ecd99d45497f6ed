// What the console and its terminfo driver ask of the system.
import { internalCalls, nativeLibrary } from "../../common/native-tables.ts";
import { controlCharacters, printOne } from "../../common/system/terminfo.ts";
import type { MonoParts } from "../state/parts.ts";

const utf8CodePage = 0x10000003;

export const consoleIo = [
  internalCalls("System.ConsoleDriver", (rt: MonoParts) => {
    const { host, memory, objects } = rt;
    return {
      Isatty: (stream: number) => (stream === 0 || stream === 1 || stream === 2) && host.console.isTerminal(stream),
      InternalKeyAvailable: (timeout: number) => rt.library.consoleInput.waitForKeys(timeout),
      SetEcho: (wantsEcho: boolean) => ((rt.library.consoleInput.readsKeys = !wantsEcho), true),
      SetBreak: (isInput: boolean) => ((rt.library.consoleInput.treatsControlCAsInput = isInput), true),
      TtySetup(_setUp: string | null, tearDown: string | null, characters: number, size: number) {
        host.console.terminal?.restoreAtExit(tearDown ?? "");
        memory.storeReference(characters, objects.newBytes(Uint8Array.from(controlCharacters)));
        memory.setWord(size, rt.library.consoleInput.publishSize());
        return true;
      },
    };
  }),
  nativeLibrary("libc", (rt: MonoParts) => ({
    snprintf: (buffer: number, size: number, format: string, value: string | number) =>
      printOne(rt, buffer, size, format, value),
  })),
  internalCalls("System.Text.EncodingHelper", ({ memory }) => ({
    InternalCodePage: (codePage: number) => (memory.setWord(codePage, utf8CodePage), "UTF-8"),
  })),
];
