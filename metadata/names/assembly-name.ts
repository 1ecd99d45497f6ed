// Assembly display names: "System, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089".
import { AssemblyFlags } from "../flags.ts";
import type { Metadata } from "../raw/metadata.ts";
import { formatBytes } from "../text.ts";
import { TableId, tokenRow, tokenTable } from "../tokens.ts";
import { NameScanner } from "./name-scanner.ts";
import { publicKeyToken } from "./public-key-token.ts";

/** What a partial name leaves out is undefined. */
export interface AssemblyName {
  readonly name: string;
  /** Two to four numbers. */
  readonly version?: readonly number[];
  /** "" is the neutral culture. */
  readonly culture?: string;
  /** Empty for `PublicKeyToken=null`. Present whenever `publicKey` is. */
  readonly publicKeyToken?: Uint8Array;
  readonly publicKey?: Uint8Array;
  readonly retargetable?: boolean;
  readonly windowsRuntime?: boolean;
  /** As written. It is no part of the identity, and is not formatted. */
  readonly processorArchitecture?: string;
}

const contentTypeMask = 0xe00;
const controlEscapes: Readonly<Record<string, string>> = { t: "\t", r: "\r", n: "\n" };

/** The name in an Assembly or AssemblyRef row. By default, the file's own. */
export function readAssemblyName(metadata: Metadata, token = 0x20000001): AssemblyName {
  const { Assembly, AssemblyRef } = metadata.tables;
  const own = tokenTable(token) === TableId.Assembly;
  const row = own ? Assembly.row(tokenRow(token)) : AssemblyRef.row(tokenRow(token));
  const key = metadata.blob("publicKey" in row ? row.publicKey : row.publicKeyOrToken);
  const fullKey = key.length > 0 && (own || (row.flags & AssemblyFlags.PublicKey) !== 0);
  return {
    name: metadata.string(row.name),
    version: [row.majorVersion, row.minorVersion, row.buildNumber, row.revisionNumber],
    culture: metadata.string(row.culture),
    publicKeyToken: fullKey ? publicKeyToken(key) : key,
    publicKey: fullKey ? key : undefined,
    retargetable: (row.flags & AssemblyFlags.Retargetable) !== 0,
    windowsRuntime: (row.flags & contentTypeMask) === AssemblyFlags.WindowsRuntime,
  };
}

/** Throws a `SyntaxError` for a malformed name. Unknown properties are ignored, as .NET ignores them. */
export function parseAssemblyName(text: string): AssemblyName {
  const scanner = new NameScanner(text, "assembly name");
  const name = scanAssemblyName(scanner, "");
  scanner.expectEnd();
  return name;
}

/** `terminator` is "]" within a type argument. */
export function scanAssemblyName(scanner: NameScanner, terminator: string): AssemblyName {
  let result: AssemblyName = { name: scanWord(scanner, terminator) || scanner.fail("an assembly's name") };
  const seen = new Set<string>();
  while (scanner.take(",")) {
    const key = scanWord(scanner, terminator).toLowerCase() || scanner.fail("a property");
    if (seen.has(key)) scanner.fail(`${key} only once`);
    seen.add(key);
    scanner.expect("=");
    result = { ...result, ...parseProperty(scanner, key, scanWord(scanner, terminator)) };
  }
  if (!result.publicKey?.length) return result;
  const token = publicKeyToken(result.publicKey);
  if (formatBytes(result.publicKeyToken ?? token) !== formatBytes(token)) scanner.fail("the token of the public key");
  return { ...result, publicKeyToken: token };
}

function scanWord(scanner: NameScanner, terminator: string): string {
  const quote = scanner.peek();
  if (quote !== '"' && quote !== "'") return scanner.until(`,="${terminator}`, controlEscapes).trimEnd();
  scanner.position++;
  const word = scanner.until(quote, controlEscapes);
  scanner.expect(quote);
  return word;
}

function parseProperty(scanner: NameScanner, key: string, value: string): Partial<AssemblyName> {
  const lower = value.toLowerCase();
  const choice = (yes: string, no: string): boolean =>
    lower === yes || (lower !== no && scanner.fail(`${yes} or ${no} for ${key}`));
  const bytes = (pattern: RegExp, expected: string): Uint8Array => {
    if (lower === "null" || lower === "") return new Uint8Array(0);
    if (!pattern.test(lower) || lower.length % 2 !== 0) scanner.fail(expected);
    return Uint8Array.from(lower.match(/../g)!, (pair) => parseInt(pair, 16));
  };
  switch (key) {
    case "version": {
      const version = value.split(".").map(Number);
      const valid = /^\d+(\.\d+){1,3}$/.test(value) && version.every((part) => part <= 0xffff);
      return valid ? { version } : scanner.fail("a version of two to four numbers below 65536");
    }
    case "culture":
      return { culture: lower === "neutral" ? "" : value };
    case "publickeytoken":
      return { publicKeyToken: bytes(/^[0-9a-f]{16}$/, "a token of 16 hexadecimal digits") };
    case "publickey": {
      const publicKey = bytes(/^[0-9a-f]+$/, "a key in hexadecimal");
      return publicKey.length > 0 ? { publicKey } : { publicKeyToken: publicKey };
    }
    case "retargetable":
      return { retargetable: choice("yes", "no") };
    case "contenttype":
      return { windowsRuntime: choice("windowsruntime", "default") };
    case "processorarchitecture":
      return { processorArchitecture: value };
    default:
      return {};
  }
}

/** As `AssemblyName.FullName` writes it. */
export function formatAssemblyName(name: AssemblyName): string {
  const token = name.publicKeyToken ?? (name.publicKey && publicKeyToken(name.publicKey));
  const parts = [quoteWord(name.name)];
  if (name.version) parts.push(`Version=${name.version.join(".")}`);
  if (name.culture !== undefined) parts.push(`Culture=${quoteWord(name.culture || "neutral")}`);
  if (token) parts.push(`PublicKeyToken=${formatBytes(token) || "null"}`);
  if (name.retargetable) parts.push("Retargetable=Yes");
  if (name.windowsRuntime) parts.push("ContentType=WindowsRuntime");
  return parts.join(", ");
}

function quoteWord(word: string): string {
  const escaped = word.replace(/[\\,='"]/g, "\\$&").replace(/[\t\r\n]/g, (c) => JSON.stringify(c).slice(1, -1));
  return word !== word.trim() || /['"]/.test(word) ? `"${escaped}"` : escaped;
}
