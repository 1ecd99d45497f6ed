// The functions of System.Globalization.Native that work on text: casing, collation, normalisation and IDN.
import { allocateUtf8, bytesAt, readUtf8, writeUtf16 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import type { NativeTable } from "../../common/native-tables.ts";
import { refusal } from "../../common/refusals.ts";
import { offerText, textAt } from "./buffers.ts";
import { type CasingRules, changeCase } from "./casing.ts";
import { Collation } from "./collation.ts";
import type { Match, Search } from "./facts/ascii-collation.ts";
import { loadIntl } from "./intl/late.ts";

const pageSize = 256;
const useStd3Rules = 2;

/** By System.Text.NormalizationForm. */
const forms: Readonly<Record<number, string>> = { 1: "NFC", 2: "NFD", 5: "NFKC", 6: "NFKD" };
const cannotBeNormalized = /[\ud800-\udfff\ufffe]/u;

export function textNatives(rt: LibraryParts): NativeTable {
  const casing = (rules: CasingRules) => (text: number, length: number, to: number, capacity: number, upper: number) =>
    void offerText(rt, changeCase(textAt(rt, text, length), rules, upper !== 0), to, capacity);
  const idn =
    (convert: "domainToAscii" | "domainToUnicode") =>
    (flags: number, name: number, length: number, buffer: number, capacity: number) =>
      offerText(
        rt,
        loadIntl()[convert](textAt(rt, name, length), (flags & useStd3Rules) !== 0) ?? "",
        buffer,
        capacity,
      );
  return {
    GlobalizationNative_ChangeCase: casing("culture"),
    GlobalizationNative_ChangeCaseInvariant: casing("invariant"),
    GlobalizationNative_ChangeCaseTurkish: casing("Turkish"),
    GlobalizationNative_InitOrdinalCasingPage(page: number, table: number) {
      const letters = String.fromCharCode(...Array.from({ length: pageSize }, (_, i) => page * pageSize + i));
      writeUtf16(rt, table, changeCase(letters, "ordinal", true));
    },
    GlobalizationNative_IsNormalized(form: number, address: number, length: number) {
      const text = textAt(rt, address, length);
      return cannotBeNormalized.test(text) ? -1 : Number(text === text.normalize(forms[form]));
    },
    GlobalizationNative_NormalizeString(form: number, address: number, length: number, to: number, capacity: number) {
      const text = textAt(rt, address, length);
      return cannotBeNormalized.test(text) ? -1 : offerText(rt, text.normalize(forms[form]), to, capacity);
    },
    GlobalizationNative_ToAscii: idn("domainToAscii"),
    GlobalizationNative_ToUnicode: idn("domainToUnicode"),
  };
}

/** A sort handle points to the locale's name. The library keeps one for each name, for good. */
function collationsByHandle(rt: LibraryParts): (handle: number) => Collation {
  const known = new Map<number, Collation>();
  return (handle) => known.get(handle) ?? known.set(handle, new Collation(readUtf8(rt, handle) ?? "")).get(handle)!;
}

export function collationNatives(rt: LibraryParts): NativeTable {
  const collationAt = collationsByHandle(rt);
  const searching =
    (search: Search, answer: (match: Match | undefined) => number) =>
    (handle: number, wanted: number, count: number, text: number, length: number, options: number, matched: number) => {
      const match = collationAt(handle).find(textAt(rt, text, length), textAt(rt, wanted, count), search, options);
      if (match && matched !== 0) rt.memory.setWord(matched, match.length);
      return answer(match);
    };
  const position = (match: Match | undefined): number => match?.index ?? -1;
  const isFound = (match: Match | undefined): number => Number(match !== undefined);
  return {
    GlobalizationNative_GetSortHandle(name: number, handle: number) {
      rt.memory.setWord(handle, allocateUtf8(rt, readUtf8(rt, name)));
      return 0;
    },
    GlobalizationNative_CloseSortHandle: (handle: number) => void rt.raw.free(handle),
    GlobalizationNative_CompareString: (handle: number, a: number, m: number, b: number, n: number, options: number) =>
      collationAt(handle).compare(textAt(rt, a, m), textAt(rt, b, n), options),
    GlobalizationNative_IndexOf: searching("first", position),
    GlobalizationNative_LastIndexOf: searching("last", position),
    GlobalizationNative_StartsWith: searching("prefix", isFound),
    GlobalizationNative_EndsWith: searching("suffix", isFound),
    GlobalizationNative_GetSortKey(
      handle: number,
      text: number,
      length: number,
      to: number,
      room: number,
      options: number,
    ) {
      const key = collationAt(handle).sortKey(textAt(rt, text, length), options);
      if (key.length <= room) bytesAt(rt, to, key.length).set(key);
      return key.length;
    },
    GlobalizationNative_GetSortVersion: refusal("CompareInfo.Version, which Intl does not tell"),
  };
}

export function collatedHashes(rt: LibraryParts): NativeTable {
  const collationAt = collationsByHandle(rt);
  return {
    IcuGetHashCodeOfString(self: number, span: number, options: number) {
      const text = textAt(rt, rt.memory.word(span), rt.memory.word(span + 4));
      return collationAt(rt.objects.get(self, "_sortHandle")).hash(text, options);
    },
  };
}
