// Checks the table in interp/ir/ops, and writes the interpreter and the operation numbers from it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describeOps } from "../interp/ir/ops/index.ts";
import { checkOp } from "./interpreter/rules.ts";
import { interpreterSource, numbersSource } from "./interpreter/sources.ts";
import { TableError } from "./interpreter/tokens.ts";

function write(path: string, text: string): void {
  const url = new URL(`../${path}`, import.meta.url);
  if (!existsSync(url) || readFileSync(url, "utf8") !== text) writeFileSync(url, text);
}

const ops = describeOps();
write("interp/ir/op.generated.ts", numbersSource(ops));

const { compilerNames } = await import("./interpreter/compiler-names.ts");
for (const op of ops) {
  try {
    checkOp(op, compilerNames);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    console.error(`interp/ir/ops: ${error.message}`);
    process.exitCode = 1;
  }
}
if (!process.exitCode) write("interp/execute/interpreter.generated.ts", interpreterSource(ops));
