// What Node and browsers both have.

export function fillRandom(bytes: Uint8Array): void {
  // One call gives at most 65,536 bytes.
  for (let at = 0; at < bytes.length; at += 0x10000) crypto.getRandomValues(bytes.subarray(at, at + 0x10000));
}

export const intlTimeZone = (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
