// Turns the ES modules that esbuild makes with `splitting` into functions of one script, as src/cli/launcher/main.ts
// calls them. Imports become constants, which V8 can fold into optimised code. That is sound because chunks have no
// cycles, and no module assigns to what it exports.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transform } from "esbuild";

/** An esbuild plugin. Only the hosts and the commands import modules from outside the package as they run. */
export const outsideImports = {
  name: "outside-imports",
  setup(build) {
    build.onLoad({ filter: /[\\/]src[\\/](host|cli)[\\/].*\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/(?<!typeof )\bimport\((?!"\.)/g, "$$loadLater("),
      loader: "ts",
    }));
  },
};

/**
 * An esbuild plugin. A file named late.ts imports a namespace and exports `() => namespace`. Here that becomes a chunk
 * which the first call loads, synchronously; to every other tool it is an ordinary import.
 */
export const lateImports = {
  name: "late-imports",
  setup(build) {
    build.onLoad({ filter: /[\\/]late\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      const [statement, name, from] = /^import \* as (\w+) from (".+");$/m.exec(text);
      return {
        contents: text.replace(statement, "").replace(`=> ${name};`, `=> $now(import(${from}));`),
        loader: "ts",
      };
    });
  },
};

function chunkFunction(text) {
  const body = text
    .replace(/^import ("[^"]+");$/gm, "$$load($1);")
    .replace(/^import (?:\* as )?(\w+) from ("[^"]+");$/gm, "const $1 = $$load($2);")
    .replace(/^import (\{[^}]*\}) from ("[^"]+");$/gm, (_, names, from) => {
      return `const ${names.replaceAll(" as ", ": ")} = $load(${from});`;
    })
    .replace(/^export (\{[^}]*\});$/m, (_, names) => `return ${names.replace(/(\S+) as ([\w$]+)/g, "$2: $1")};`)
    .replace(/\$now\(import\(("[^"]+")\)\)/g, "$$load($1)")
    .replace(/\bimport\((?="\.\/)/g, "$$loadLater(");
  return `function ($load, $loadLater, $url) {\n"use strict";\n${body}\n}`;
}

/** `chunks` are `{ name, text }`. An import or export of another form than the above is a syntax error here. */
export async function scriptOf(chunks) {
  const members = chunks.map(({ name, text }) => `${JSON.stringify(name)}: ${chunkFunction(text)}`);
  // Names stay, for stack traces and profiles.
  const options = { format: "cjs", minifyWhitespace: true, lineLimit: 160, legalComments: "none" };
  const { code } = await transform(`chunks = {${members.join(",\n")}};`, options);
  const expression = code.slice(code.indexOf("{"), code.lastIndexOf("}") + 1);
  // esbuild escapes what is not ASCII in strings, but not in regular expressions.
  const text = expression.replace(/[\x80-\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `// ${createHash("sha256").update(text).digest("hex").slice(0, 24)}\n(${text})\n`;
}
