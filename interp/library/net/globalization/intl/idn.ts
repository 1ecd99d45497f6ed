import { ManagedError } from "../../../../errors.ts";

export function domainToAscii(name: string, std3: boolean): string | undefined {
  throw new ManagedError("System.PlatformNotSupportedException", `cilvm does not support IDN (${name}, ${std3}).`);
}
export const domainToUnicode = domainToAscii;
