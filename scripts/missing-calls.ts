// Prints what a class library asks of the runtime and cilvm does not supply.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { monoFolder } from "../interp/library/names/mono.ts";
import { netFolder } from "../interp/library/names/net.ts";
import { auditAssembly, shippedNames, startRuntime } from "./audit.ts";

const usage = `Usage: npm run missing-calls -- [--all] [--library=mono|net] [--folder=FOLDER] [ASSEMBLY...]
  --all      also list the calls that throw an exception naming an unsupported feature
  --library  which class library (default: mono)
  --folder   its folder, if not the shipped one`;

const { values, positionals } = parseArgs({
  options: {
    all: { type: "boolean" },
    library: { type: "string" },
    folder: { type: "string" },
    help: { type: "boolean" },
  },
  allowPositionals: true,
});

function main(): void {
  const library = values.library === "net" ? "net" : "mono";
  const shipped = fileURLToPath(new URL(`../lib/${library === "net" ? netFolder : monoFolder}`, import.meta.url));
  const rt = startRuntime(library, values.folder ?? shipped);
  const usual = library === "net" ? shippedNames(rt) : ["mscorlib", "System", "System.Core"];
  for (const name of positionals.length > 0 ? positionals : usual) {
    const { supplied, refused, missing } = auditAssembly(rt, name);
    if (supplied + refused.length + missing.length === 0) continue;
    console.log(`${name}: ${supplied} supplied, ${refused.length} refused, ${missing.length} missing`);
    for (const line of [...missing, ...(values.all ? refused : [])]) console.log(`  ${line}`);
  }
}

if (values.help) console.log(usage);
else main();
