import { opcodes } from "../../../metadata/index.ts";
import { arithmetic } from "./arithmetic.ts";
import { arrays } from "./arrays.ts";
import { branches } from "./branches.ts";
import { calls } from "./calls.ts";
import { casts } from "./casts.ts";
import { constants } from "./constants.ts";
import { construction } from "./construction.ts";
import { conversions } from "./conversions.ts";
import { pointers } from "./pointers.ts";
import { statics } from "./statics.ts";
import { type Handler, type Handlers, tableIndex } from "./translator.ts";
import { variables } from "./variables.ts";

function tabulate(groups: readonly Handlers[]): Handler[] {
  const handlers: Handlers = Object.assign({}, ...groups);
  const table: Handler[] = [];
  for (const { name, value } of opcodes)
    table[tableIndex(value)] = handlers[name] ?? handlers[name.replace(/\.s$/, "")];
  return table;
}

export const handlerTable: readonly Handler[] = tabulate([
  arithmetic,
  arrays,
  branches,
  calls,
  casts,
  constants,
  construction,
  conversions,
  pointers,
  statics,
  variables,
]);
