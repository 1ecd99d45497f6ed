import { Termination } from "../errors.ts";
import { internalCalls } from "../run/natives.ts";
import { Program } from "../run/program.ts";

import { readUtf8 } from "./c-strings.ts";

const unix = 4;

export const environment = [
  internalCalls("System.Environment", (rt) => ({
    get_Platform: () => unix,
    GetNewLine: () => "\n",
    get_ProcessorCount: () => 1,
    internalGetEnvironmentVariable_native: (name: number) => rt.host.environment[readUtf8(rt, name)!] ?? null,
    get_TickCount: () => Math.floor(rt.host.clock.monotonic()) | 0,
    get_ExitCode: () => rt.service(Program).exitCode,
    set_ExitCode: (code: number) => void (rt.service(Program).exitCode = code),
    Exit(code: number) {
      throw new Termination(code);
    },
  })),
  internalCalls("System.Globalization.CultureInfo", { get_current_locale_name: () => null }),
];
