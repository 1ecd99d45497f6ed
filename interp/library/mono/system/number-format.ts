import { notSupported } from "../../../errors.ts";
import { readUtf8 } from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";

/** The class library formats every float from the digits that C's "%.40e" gives. */
export const numberFormat = internalCalls("Interop+Sys", (rt) => ({
  DoubleToString(value: number, format: number, buffer: number, size: number) {
    const pattern = readUtf8(rt, format)!;
    const precision = /^%\.(\d\d?)e$/.exec(pattern)?.[1];
    if (precision === undefined) throw notSupported(`the C format "${pattern}"`);
    const sign = Object.is(value, -0) ? "-" : "";
    const text = sign + value.toExponential(Number(precision)).replace(/e([+-])(\d)$/, "e$10$2");
    const length = Math.min(text.length, size - 1);
    for (let i = 0; i < length; i++) rt.memory.u8[buffer + i] = text.charCodeAt(i);
    rt.memory.u8[buffer + length] = 0;
    return text.length;
  },
}));
