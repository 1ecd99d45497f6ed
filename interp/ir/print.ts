// Listings, for those who work on the virtual machine. Each constant is shown as what it stands for, and positions count
// from the start of the body, so a listing is the same from run to run.
import type { Field } from "../types/field.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import type { Body } from "./body.ts";
import { decodeInstr } from "./decode.ts";
import type { Meaning } from "./ops/define.ts";
import type { IrParts } from "./parts.ts";

type Member = Type | Method | Field;

/** `name` says how a type or member is shown. With `stableKey`, a listing is the same in every run. */
export function printBody(rt: IrParts, body: Body, name: (member: Member) => string | undefined = String): string {
  const exposed = [...body.frame.exposed].map(({ word, kinds }) => `r${word}+${kinds.length}`);
  const lines = [`${body.method} (${body.kind}, ${body.frame.size} words, exposed: ${exposed.join(" ") || "none"})`];
  const position = (pc: number): string => `@${pc - body.start}`;
  for (let pc = body.start; pc < body.end;) {
    const { op, operands, targets, call, next } = decodeInstr(rt.code, body, pc);
    const parts = op.operands.flatMap(({ name: label, kind, meaning }, i) => {
      if (kind !== "#") return kind === "@" ? position(operands[i]) : `r${operands[i]}`;
      const text = describe(rt, meaning, operands[i]);
      return text === undefined ? [] : `${label}=${typeof text === "string" ? text : name(text)}`;
    });
    if (op.list === "targets") parts.push(`[${targets.map(position).join(" ")}]`);
    if (call) parts.push(`(${call.sources.map((word) => `r${word}`).join(" ")})`);
    if (call?.shape.result) parts.push(`-> r${call.result}`);
    lines.push(`${String(pc - body.start).padStart(6)}  ${[op.name, ...parts].join(" ")}`);
    pc = next;
  }
  return lines.join("\n");
}

/** Undefined for what is not worth showing: a count, a shape, or an id that is yet to be filled in. */
function describe(rt: IrParts, meaning: Meaning, constant: number): Member | string | undefined {
  const { types, vtables } = rt;
  switch (meaning) {
    case "number":
    case "position":
      return String(constant);
    case "method":
      return types.methods[constant];
    case "type":
      return types.types[constant];
    case "field":
      return types.fields[constant];
    case "vtable":
      return constant === 0 ? undefined : vtables.typeOf(constant);
    case "selector":
      return vtables.selectors[constant];
    case "address":
    case "threadOffset":
      return staticAt(rt, constant, meaning === "threadOffset") ?? "(the runtime's)";
    case "object":
      return describeObject(rt, constant);
    case "error":
      return JSON.stringify(String(rt.code.errors[constant]));
    case "shape":
    case "probe":
    case "entry":
    case "counter":
      return undefined;
  }
}

function staticAt({ types }: IrParts, location: number, isOfThread: boolean): Field | undefined {
  const holds = (field: Field | undefined): boolean =>
    field !== undefined &&
    field.location !== 0 &&
    location >= field.location &&
    location < field.location + (field.storage === "ref" ? 4 : field.type.size) &&
    field.def.isThreadStatic() === isOfThread;
  return types.fields.find(holds);
}

function describeObject({ objects, types }: IrParts, object: number): Member | string {
  const type = objects.typeOf(object);
  if (type === types.string) return JSON.stringify(objects.readString(object));
  return type === types.known.runtimeType ? objects.typeFromObject(object) : `(a ${type})`;
}
