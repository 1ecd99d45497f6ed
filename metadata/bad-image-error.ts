/** Why a file was refused. Everything past the first three is `malformed`. */
export type BadImageReason = "not-pe" | "native" | "truncated" | "malformed";

const summaries: Record<BadImageReason, string> = {
  "not-pe": "not a .NET assembly (not a PE file)",
  native: "not a .NET assembly (a native executable)",
  truncated: "the file is cut off",
  malformed: "bad image",
};

/** The one error that a malformed assembly or symbol file causes. */
export class BadImageError extends Error {
  override readonly name = "BadImageError";

  constructor(
    readonly file: string,
    readonly offset: number,
    readonly expected: string,
    readonly reason: BadImageReason = "malformed",
  ) {
    super(`${file}: ${summaries[reason]}: expected ${expected} at offset ${hex(offset)}`);
  }
}

/** The file name in errors about bytes that were given without one. */
export const unnamedFile = "<memory>";

export function hex(value: number, digits = 1): string {
  return `0x${value.toString(16).padStart(digits, "0")}`;
}
