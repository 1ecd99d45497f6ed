// An ESLint rule that holds imports to a table such as floors.js, which is its one option. It goes by paths alone and
// reads no file, so it also judges the import of a file that is missing or not yet generated.
import { isBuiltin } from "node:module";
import { posix, relative, sep } from "node:path";
import { root } from "../paths.js";

function matches(path, pattern) {
  if (pattern.endsWith("/**")) return path.startsWith(pattern.slice(0, -"**".length));
  if (pattern.endsWith("/*")) return `${posix.dirname(path)}/*` === pattern;
  return path === pattern;
}

const isAmong = (path, patterns) => patterns.some((pattern) => matches(path, pattern));
const floorOf = (path, { floors }) => floors.find(({ files }) => matches(path, files));
const unlisted = (path) => ({ messageId: "unlisted", data: { folder: posix.dirname(path) } });

/** What is wrong with an import of one source file by another, if anything. */
function sourceProblem(file, target, table) {
  const { floors, restrictions, apart } = table;
  const [own, other] = [floorOf(file, table), floorOf(target, table)];
  if (!other) return unlisted(target);
  const pair = apart.find((sides) => sides.some((side, i) => matches(file, side) && matches(target, sides[1 - i])));
  if (pair) return { messageId: "apart", data: { first: pair[0], second: pair[1] } };
  if (floors.indexOf(other) > floors.indexOf(own))
    return { messageId: "upward", data: { own: own.files, other: other.files, job: other.job } };
  const broken = restrictions.find(
    ({ importers, of, only }) => isAmong(file, importers) && isAmong(target, of) && !isAmong(target, only),
  );
  return (
    broken && { messageId: "restricted", data: { target, of: broken.of.join(", "), only: broken.only.join(", ") } }
  );
}

function importProblem(file, specifier, table) {
  if (specifier.startsWith(".")) return sourceProblem(file, posix.join(posix.dirname(file), specifier), table);
  const isNode = specifier.startsWith("node:") || isBuiltin(specifier);
  if (!isNode || isAmong(file, table.nodeImporters)) return undefined;
  return { messageId: "node", data: { importers: table.nodeImporters.join(", ") } };
}

/** Undefined if the specifier is computed. */
function specifierOf(source) {
  if (source.type === "TemplateLiteral" && source.expressions.length === 0) return source.quasis[0].value.cooked;
  return typeof source.value === "string" ? source.value : undefined;
}

export const floorsRule = {
  meta: {
    type: "problem",
    schema: [{ type: "object", required: ["floors", "restrictions", "apart", "nodeImporters"] }],
    messages: {
      unlisted: "The folder {{folder}} has no floor. Give it one in scripts/lint/floors.js.",
      upward: "{{own}} may not import from {{other}} ({{job}}), which is a higher floor. Have it handed in.",
      apart: "{{first}} and {{second}} may not import each other.",
      restricted: "This file may not import {{target}}. Of {{of}}, it may import only {{only}}.",
      node: "Only {{importers}} may import Node's modules.",
    },
  },
  create(context) {
    const [table] = context.options;
    const file = relative(root, context.filename).replaceAll(sep, "/");
    if (!floorOf(file, table))
      return { Program: () => context.report({ loc: { line: 1, column: 0 }, ...unlisted(file) }) };

    function check({ source }) {
      const specifier = source && specifierOf(source);
      const problem = specifier && importProblem(file, specifier, table);
      if (problem) context.report({ node: source, ...problem });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
