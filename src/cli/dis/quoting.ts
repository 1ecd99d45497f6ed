// Names and strings come from the file being read. Whatever passes through here stays on one line and cannot drive a
// terminal.
import { opcodes } from "../../../metadata/package.ts";
import { formatBytes } from "../../../metadata/text.ts";

// ECMA-335 VI.C.1, and the words that assemblers have reserved since.
const keywords = `abstract aggressiveinlining aggressiveoptimization algorithm alignment ansi any array as assembly
  assert at auto autochar beforefieldinit bestfit blob blob_object bool bstr bytearray byvalstr callconv
  callmostderived carray catch cdecl cf char charmaperror cil class clsid compilercontrolled const currency custom
  date decimal default demand deny disablejitoptimizer enablejittracking endfault enum error explicit extends extern
  false famandassem family famorassem fastcall fault field filetime filter final finally fixed flags float float32
  float64 forwarder forwardref fromunmanaged fullorigin handler hidebysig hresult idispatch il illegal implements
  implicitcom implicitres import in inheritcheck init initonly instance int int16 int32 int64 int8 interface
  internalcall is iunknown lasterr lcid legacy library linkcheck literal lpstr lpstruct lptstr lpvoid lpwstr managed
  marshal mdtoken method modopt modreq native nested newslot noappdomain noinlining nomachine nomangle nometadata
  noncasdemand noncasinheritance noncaslinkdemand nooptimization noprocess not_in_gc_heap notremotable notserialized
  null nullref object objectref off ole on opt optil out permitonly pinned pinvokeimpl prejitdeny prejitgrant
  preservesig private privatescope property protected public readonly record refany reqmin reqopt reqrefuse
  reqsecobj request retainappdomain retargetable retval rtspecialname runtime safearray sealed sequential
  serializable special specialname static stdcall storage stored_object stream streamed_object strict string struct
  synchronized syschar sysstring tbstr thiscall tls to true type typedref uint uint16 uint32 uint64 uint8 unicode
  unmanaged unmanagedexp unsigned unused userdefined value valuetype vararg variant vbbyrefstr vector virtual void
  wchar winapi windowsruntime with wrapper brinst brnull brzero`;

const reserved: ReadonlySet<string> = new Set([
  ...keywords.split(/\s+/),
  ...opcodes.map(({ name }) => name.replace(/\.$/, "")),
]);

const plainName = /^[A-Za-z_][\w`]*(\.[A-Za-z_][\w`]*)*$/;
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
const shortEscapes: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function printable(text: string): string {
  return text.replace(unprintable, (character) => {
    const unit = character.charCodeAt(0);
    if (unit > 0xff) return `\\u${hex(unit, 4)}`;
    return shortEscapes[character] ?? `\\${unit.toString(8).padStart(3, "0")}`;
  });
}

/** A name, dotted or not, in single quotes if ILAsm needs them. */
export function identifier(name: string): string {
  if (name === ".ctor" || name === ".cctor" || (plainName.test(name) && !reserved.has(name))) return name;
  return singleQuoted(name);
}

export function singleQuoted(text: string): string {
  return `'${printable(text.replace(/['\\]/g, "\\$&"))}'`;
}

export function quoted(text: string): string {
  return `"${printable(text.replace(/["\\]/g, "\\$&"))}"`;
}

/** ILAsm has no escape for most characters, so a string that would need one is written as its UTF-16 bytes. */
export function stringLiteral(text: string): string {
  if (text.replace(/[\n\r\t]/g, "").search(unprintable) < 0) return quoted(text);
  const bytes = new Uint8Array(2 * text.length).map((_, i) => text.charCodeAt(i >> 1) >> (8 * (i & 1)));
  return `bytearray (${formatBytes(bytes, " ")}) /* ${quoted(text).replaceAll("*/", "*\\/")} */`;
}

export function hex(value: number | bigint, digits = 1): string {
  return value.toString(16).padStart(digits, "0");
}

export function hexToken(token: number): string {
  return `0x${hex(token, 8)}`;
}

/** Joins the parts that are present with spaces. */
export function words(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
