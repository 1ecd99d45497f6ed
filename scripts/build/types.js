import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative } from "node:path";
import { dist, root } from "../paths.js";
import { write } from "./output.js";

// To import it, Node would first scan its nine megabytes for exports.
const ts = createRequire(import.meta.url)("typescript");
const types = join(dist, "types");

/** Writes the declarations that the package's `exports` lead to, and no others. `npm run typecheck` does the checking. */
export function emitTypes() {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const waiting = Object.values(exports).flatMap((entry) =>
    entry.types ? join(root, relative(types, join(root, entry.types)).replace(/\.d\.ts$/, ".ts")) : [],
  );
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  Object.assign(options, { declaration: true, emitDeclarationOnly: true, noCheck: true, stripInternal: true });
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const program = ts.createProgram(waiting, options, host);
  rmSync(types, { recursive: true, force: true });
  const sources = new Set(waiting);
  for (const source of sources) {
    const { diagnostics } = program.emit(program.getSourceFile(source), (_, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith(".")) sources.add(join(dirname(source), fileName));
      }
      // Every way of resolving modules finds NAME.d.ts for NAME.js, but not for NAME.ts.
      const path = join(types, relative(root, source).replace(/\.ts$/, ".d.ts"));
      write({ path, text: text.replace(/((?:from |import\(?\s?)"\.[^"]*)\.ts"/g, '$1.js"') });
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
  }
}
