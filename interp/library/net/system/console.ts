// What System.Console asks of the terminal.
import { ManagedError } from "../../../errors.ts";
import { call, type Steps } from "../../../execute/steps.ts";
import { bytesAt, encodeUtf8, readUtf8 } from "../../common/c-strings.ts";
import { nativeLibrary, replacements } from "../../common/native-tables.ts";
import { systemError } from "../../common/system/error-codes.ts";
import { fillLastArgument } from "../../common/system/file-status.ts";
import { controlCharacters, printOne } from "../../common/system/terminfo.ts";
import { failWith } from "../state/descriptors.ts";
import type { NetParts } from "../state/parts.ts";
import { PosixSignal, StandardStream } from "../state/terminal.ts";
import { posixCall } from "./basics/posix.ts";

/** Undoes terminfo's keypad_xmit on every terminal that has one in common use. */
const keypadLocal = "\x1b[?1l\x1b>";
const millisecondsPerDecisecond = 100;

export const terminalCalls = nativeLibrary("libSystem.Native", (rt: NetParts) => {
  const { console } = rt.host;
  const { descriptors, terminal } = rt.library.unix;
  let readTimeout = Infinity;
  let onResize = 0;
  let knownSize = "";
  /** The library keeps the size until it is told of a new one, and no signal says when. */
  function* noticeResize(): Steps {
    const size = JSON.stringify(console.terminal?.size());
    const hasChanged = knownSize !== "" && size !== knownSize;
    knownSize = size;
    if (hasChanged && onResize !== 0) yield* call(rt.types.methods[onResize]);
  }
  return {
    SystemNative_IsATty: posixCall(
      rt,
      (descriptor: number) => Number(descriptors.getAs(descriptor, StandardStream, "ENOTTY").isTerminal),
      0,
    ),
    SystemNative_InitializeTerminalAndSignalHandling: () => 1,
    SystemNative_UninitializeTerminal: () => terminal.leaveRawMode(),
    SystemNative_SetTerminalInvalidationHandler: (handler: number) => void (onResize = handler),
    SystemNative_SetKeypadXmit(descriptor: number, sequence: number) {
      if (descriptor !== 1) return;
      console.write(1, encodeUtf8(readUtf8(rt, sequence)!));
      console.terminal?.restoreAtExit(keypadLocal);
    },
    SystemNative_GetWindowSize: posixCall(rt, (_descriptor: number, result: number) => {
      const size = console.terminal?.size();
      if (!size?.columns) failWith("ENOTTY");
      knownSize = JSON.stringify(size);
      fillLastArgument(rt, result, { Row: size.rows, Col: size.columns });
    }),
    SystemNative_GetControlCharacters(names: number, values: number, count: number, disabled: number) {
      const result = bytesAt(rt, values, count);
      result.set(result.map((_, i) => controlCharacters[rt.memory.word(names + 4 * i)]));
      bytesAt(rt, disabled, 1).fill(0);
    },
    SystemNative_GetSignalForBreak: () => Number(!terminal.treatsControlCAsInput),
    SystemNative_SetSignalForBreak: (isSignal: number) => ((terminal.treatsControlCAsInput = !isSignal), 1),
    // As in termios, a read that needs no character gives up after a time.
    SystemNative_InitializeConsoleBeforeRead(minimum: number, deciseconds: number) {
      readTimeout = minimum === 0 ? millisecondsPerDecisecond * deciseconds : Infinity;
    },
    SystemNative_UninitializeConsoleAfterRead: () => void (readTimeout = Infinity),
    SystemNative_ReadStdin: posixCall(rt, function* (buffer: number, size: number) {
      const count = yield* terminal.readKeys(bytesAt(rt, buffer, size), readTimeout);
      yield* noticeResize();
      return count;
    }),
    *SystemNative_StdinReady() {
      yield* noticeResize();
      return Number((yield* terminal.waitForKeys(0)) > 0);
    },
    SystemNative_SNPrintF_1S: (buffer: number, size: number, format: number, text: number) =>
      printOne(rt, buffer, size, readUtf8(rt, format)!, readUtf8(rt, text) ?? ""),
    SystemNative_SNPrintF_1I: (buffer: number, size: number, format: number, value: number) =>
      printOne(rt, buffer, size, readUtf8(rt, format)!, value),
  };
});

/** PosixSignal's own values are negative, and the others are Linux's numbers. */
const [lowestSignal, highestSignal] = [-10, 64];
const [linuxInterrupt, linuxKill, linuxStop] = [2, 9, 19];

export const signalRegistration = replacements(
  "System.Runtime.InteropServices.PosixSignalRegistration",
  (rt: NetParts) => {
    const { terminal } = rt.library.unix;
    return {
      Register(signal: number, action: number) {
        if (signal === 0 || signal < lowestSignal || signal > highestSignal)
          throw new ManagedError("System.PlatformNotSupportedException", `There is no signal ${signal}.`);
        if (signal === linuxKill || signal === linuxStop)
          throw new ManagedError("System.IO.IOException", systemError("EINVAL").message);
        const registration = rt.objects.newObject(rt.natives.current.owner);
        terminal.handleSignal(signal === linuxInterrupt ? PosixSignal.Interrupt : signal, action, registration);
        return registration;
      },
      Dispose: (self: number) => terminal.dropHandler(self),
    };
  },
);
