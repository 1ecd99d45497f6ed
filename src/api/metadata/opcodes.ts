// mono/metadata/opcodes.h. Mono numbers an opcode by its byte, and a two-byte one by 256 plus its second byte.
import { opcodes } from "../../../metadata/index.ts";
import { bytes, integer } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { rangeError } from "../core/misuse.ts";
import type { Holder } from "../core/types.ts";

const twoByteLead = 0xfe;

export const mono_opcode_name = checked("mono_opcode_name", (opcode: number): string => {
  const value = integer(opcode, "opcode", 0, 0x1ff) < 0x100 ? opcode : (twoByteLead << 8) | (opcode & 0xff);
  const found = opcodes.find((known) => known.value === value);
  if (!found) throw rangeError(`opcode ${opcode} is not an instruction of ECMA-335`);
  return found.name;
});

/** -1 if the code ends first. As in Mono, a holder is moved to the opcode's last byte. `end` is a count of bytes. */
export const mono_opcode_value = checked(
  "mono_opcode_value",
  (ip: Holder<Uint8Array> | Uint8Array, end?: number): number => {
    const given = ip instanceof Uint8Array ? ip : bytes(ip?.value, "ip.value");
    const code = given.subarray(0, integer(end ?? given.length, "end"));
    const size = code[0] === twoByteLead ? 2 : 1;
    if (code.length < size) return -1;
    if (!(ip instanceof Uint8Array)) ip.value = given.subarray(size - 1);
    return size === 2 ? 0x100 + code[1] : code[0];
  },
);
