// What the console and its terminfo driver ask of the system.
import { bytesAt, encodeUtf8 } from "../../common/c-strings.ts";
import { internalCalls, nativeLibrary } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";

/** Interrupt, quit, erase, kill, end of file and the rest, in the order of System.ControlCharacters. */
const controlCharacters = [3, 28, 127, 21, 4, 0, 1, 0, 17, 19, 26, 0, 18, 15, 23, 22, 0];

/** One conversion of printf, as terminfo strings hold them. */
function formatOne(format: string, value: string | number): string {
  return format.replace(/%:?([-+# 0]*)(\d*)(?:\.(\d+))?([doxXs])/, (_, flags: string, width, precision, kind) => {
    const radix = kind === "d" ? 10 : kind === "o" ? 8 : 16;
    const digits =
      typeof value === "string"
        ? value
        : Math.abs(value)
            .toString(radix)
            .padStart(precision ?? 0, "0");
    const sign = typeof value === "string" ? "" : value < 0 ? "-" : flags.includes("+") ? "+" : "";
    const text = kind === "X" ? digits.toUpperCase() : digits;
    if (flags.includes("-")) return (sign + text).padEnd(width);
    return flags.includes("0") ? sign + text.padStart(width - sign.length, "0") : (sign + text).padStart(width);
  });
}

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
    snprintf(buffer: number, size: number, format: string, value: string | number) {
      const bytes = encodeUtf8(formatOne(format, value));
      if (size > 0) bytesAt(rt, buffer, size).set([...bytes.subarray(0, size - 1), 0]);
      return bytes.length;
    },
  })),
  internalCalls("System.Text.EncodingHelper", ({ memory }) => ({
    InternalCodePage: (codePage: number) => (memory.setWord(codePage, utf8CodePage), "UTF-8"),
  })),
];
