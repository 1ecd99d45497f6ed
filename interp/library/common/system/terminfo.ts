// What a class library's terminfo driver asks of the C library.
import { bytesAt, encodeUtf8 } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";

/** Interrupt, quit, erase, kill, end of file and the rest, in the order of termios. */
export const controlCharacters = [3, 28, 127, 21, 4, 0, 1, 0, 17, 19, 26, 0, 18, 15, 23, 22, 0];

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

/** snprintf, with one argument. */
export function printOne(
  rt: LibraryParts,
  buffer: number,
  size: number,
  format: string,
  value: string | number,
): number {
  const bytes = encodeUtf8(formatOne(format, value));
  if (size > 0) bytesAt(rt, buffer, size).set([...bytes.subarray(0, size - 1), 0]);
  return bytes.length;
}
