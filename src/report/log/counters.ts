import { BadData, type Cursor } from "./cursor.ts";
import { CounterSection, CounterType } from "./format.ts";
import type { CounterDescription, CounterValue } from "./visitor.ts";

export function readCounterDescriptions(cursor: Cursor): CounterDescription[] {
  return Array.from({ length: cursor.count() }, () => {
    const section = cursor.unsigned();
    return {
      section: section === CounterSection.named ? cursor.text() : section,
      name: cursor.text(),
      type: cursor.unsigned(),
      unit: cursor.unsigned(),
      variance: cursor.unsigned(),
      index: cursor.unsigned(),
    };
  });
}

export function readCounterValues(cursor: Cursor): [number, CounterValue][] {
  const values: [number, CounterValue][] = [];
  for (let index = cursor.unsigned(); index !== 0; index = cursor.unsigned()) {
    values.push([index, readValue(cursor, cursor.unsigned())]);
  }
  return values;
}

function readValue(cursor: Cursor, type: number): CounterValue {
  switch (type) {
    case CounterType.int:
    case CounterType.word:
    case CounterType.long:
    case CounterType.interval:
      return cursor.wide(true);
    case CounterType.uint:
    case CounterType.ulong:
      return cursor.wide(false);
    case CounterType.double:
      return cursor.double();
    case CounterType.string:
      return cursor.byte() === 0 ? null : cursor.text();
    default:
      throw new BadData(`the unknown counter type ${type}`);
  }
}
