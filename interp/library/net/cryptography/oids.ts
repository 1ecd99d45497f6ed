// The part of OpenSSL's table of object identifiers that keys need. The class library has its own table of the common
// ones, and asks here only about others. An ASN1_OBJECT is its number in OpenSSL's table.
import type { CurveName } from "../../../host-cryptography.ts";
import { allocateUtf8, readUtf8 } from "../../common/c-strings.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { writeText } from "./shim.ts";

export interface NamedCurve {
  readonly name: CurveName;
  readonly oid: string;
  readonly nid: number;
  readonly bits: number;
}

const curves: readonly NamedCurve[] = [
  { name: "prime256v1", oid: "1.2.840.10045.3.1.7", nid: 415, bits: 256 },
  { name: "secp384r1", oid: "1.3.132.0.34", nid: 715, bits: 384 },
  { name: "secp521r1", oid: "1.3.132.0.35", nid: 716, bits: 521 },
  { name: "secp256k1", oid: "1.3.132.0.10", nid: 714, bits: 256 },
];

/** `text` points to an OID or a name. */
export function findCurve(rt: NetParts, text: number): NamedCurve | undefined {
  const wanted = readUtf8(rt, text);
  return curves.find(({ name, oid }) => wanted === name || wanted === oid);
}

export function oidFunctions(rt: NetParts): NativeTable {
  const names = new Map<NamedCurve, number>();
  return {
    ObjNid2Obj: (nid: number) => nid,
    GetObjectDefinitionByName: (text: number) => curves.find(({ name }) => name === readUtf8(rt, text))?.nid ?? 0,
    ObjObj2Txt(buffer: number, size: number, object: number) {
      const curve = curves.find(({ nid }) => nid === object);
      return curve ? writeText(rt, buffer, size, curve.oid) : -1;
    },
    LookupFriendlyNameByOid(text: number, result: number) {
      const curve = findCurve(rt, text);
      if (!curve) return 0;
      if (!names.has(curve)) names.set(curve, allocateUtf8(rt, curve.name));
      rt.memory.setWord(result, names.get(curve)!);
      return 1;
    },
  };
}
