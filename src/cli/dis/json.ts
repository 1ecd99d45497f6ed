import { formatBytes } from "../../../metadata/text.ts";
import { hex } from "./quoting.ts";

/**
 * Writes JSON as it goes, so that a list can be a generator. An object with nothing nested in it takes one line.
 * Bytes become hexadecimal, and what a JSON number cannot hold (64-bit integers, NaN, infinities, -0) a string.
 */
export function writeJson(write: (text: string) => void, value: unknown, indent = ""): void {
  if (!isNested(value)) return write(scalarText(value));
  const isList = Symbol.iterator in value;
  const entries = isList ? unnamed(value as Iterable<unknown>) : named(value);
  const isFlat = (Array.isArray(value) || !isList) && !Object.values(value).some(isNested);
  const inner = `${indent}  `;
  let count = 0;
  write(isList ? "[" : "{");
  for (const [prefix, item] of entries) {
    write((count++ === 0 ? "" : isFlat ? ", " : ",") + (isFlat ? "" : `\n${inner}`) + prefix);
    writeJson(write, item, inner);
  }
  write((isFlat || count === 0 ? "" : `\n${indent}`) + (isList ? "]" : "}"));
}

export function* lazyMap<Item>(items: Iterable<Item>, describe: (item: Item) => unknown): Iterable<unknown> {
  for (const item of items) yield describe(item);
}

function* unnamed(items: Iterable<unknown>): Iterable<[string, unknown]> {
  for (const item of items) yield ["", item];
}

function named(value: object): [string, unknown][] {
  return Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => [`${JSON.stringify(key)}: `, item]);
}

function isNested(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(value instanceof Uint8Array);
}

function scalarText(value: unknown): string {
  if (value instanceof Uint8Array) return `"${formatBytes(value)}"`;
  if (Object.is(value, -0)) return '"-0"';
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return `"${value}"`;
  // JSON allows these as they are, but a terminal acts on them.
  return JSON.stringify(value ?? null).replace(/[\p{Cc}\p{Bidi_Control}]/gu, (c) => `\\u${hex(c.charCodeAt(0), 4)}`);
}
