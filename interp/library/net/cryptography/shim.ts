// What the functions of the library share: the host's algorithms, buffers, and the last error.
//
// As in C, a function that fails returns a special value and leaves an error, which the class library then turns into
// its CryptographicException.
import { CryptographyFailure, type HostCryptography } from "../../../host-cryptography.ts";
import { bytesAt, encodeUtf8 } from "../../common/c-strings.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import type { NetParts } from "../state/parts.ts";

export const refuseOnHost = (feature: string): never => refusal(`${feature} on this host`)() as never;

export class Shim {
  private loaded: HostCryptography | undefined;
  private pending: CryptographyFailure | undefined;
  /** By code, since the class library asks for the text in a call of its own. */
  private readonly messages = new Map<bigint, string>();

  constructor(readonly rt: NetParts) {}

  get offered(): HostCryptography | undefined {
    return (this.loaded ??= this.rt.host.loadCryptography?.());
  }

  get algorithms(): HostCryptography {
    return this.offered ?? refuseOnHost("cryptography");
  }

  /** A view, not a copy. */
  view(address: number, size: number): Uint8Array {
    return bytesAt(this.rt, address, size);
  }

  /** Returns the size. */
  write(address: number, bytes: Uint8Array, room = bytes.length): number {
    if (bytes.length > room)
      throw new CryptographyFailure("error:0300009B:digital envelope routines::buffer too small");
    this.view(address, bytes.length).set(bytes);
    return bytes.length;
  }

  random(size: number): Uint8Array {
    const bytes = new Uint8Array(size);
    this.rt.host.fillRandom(bytes);
    return bytes;
  }

  /** Makes a function return `failed` when it throws a `CryptographyFailure`. One that returns nothing gives 1. */
  failingWith<Args extends number[]>(
    failed: number,
    action: (...args: Args) => number | void,
  ): (...args: Args) => number {
    return (...args) => {
      this.pending = undefined;
      try {
        return action(...args) ?? 1;
      } catch (error) {
        if (!(error instanceof CryptographyFailure)) throw error;
        this.pending = error;
        return failed;
      }
    };
  }

  errorFunctions(): NativeTable {
    const peek = (): bigint => {
      const code = BigInt(this.pending?.code ?? 0);
      if (this.pending) this.messages.set(code, this.pending.message);
      return code;
    };
    const take = (): bigint => {
      const code = peek();
      this.pending = undefined;
      return code;
    };
    return {
      ErrPeekLastError: peek,
      ErrClearError: take,
      ErrGetExceptionError: (isOutOfMemory: number) => (this.rt.memory.setWord(isOutOfMemory, 0), take()),
      ErrErrorStringN: (code: bigint, buffer: number, size: number) =>
        writeText(this.rt, buffer, size, this.messages.get(code) ?? ""),
    };
  }
}

/** As `snprintf` does: writes what fits with a terminator, and returns the size of the whole text. */
export function writeText(rt: NetParts, buffer: number, size: number, text: string): number {
  const bytes = encodeUtf8(text);
  if (size > 0) bytesAt(rt, buffer, size).set([...bytes.subarray(0, size - 1), 0]);
  return bytes.length;
}
