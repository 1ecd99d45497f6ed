// Only interp/library/ may know a class library's files and private parts. Other code names only what is public or
// protected, which every library has. Names that are computed are beyond this test.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { monoCoreName } from "../../interp/library/names/mono.ts";
import { MethodAttributes, TypeAttributes } from "../../metadata/index.ts";
import { root } from "../support/index.js";
import { openFixture } from "./fixture.js";

const { types } = openFixture().rt;

/** Fields and methods encode their access alike: ECMA-335 II.23.1.5 and II.23.1.10. */
const { Public, Family, FamORAssem, MemberAccessMask } = MethodAttributes;
const isOpenMember = ({ flags }) => [Public, Family, FamORAssem].includes(flags & MemberAccessMask);
const openTypes = [TypeAttributes.Public, TypeAttributes.NestedPublic, TypeAttributes.NestedFamily];
const isOpenType = ({ def }) => openTypes.includes(def.flags & TypeAttributes.VisibilityMask);

const allTypes = types.corlib.mainModule.types().filter(isOpenType);
const openNames = {};
const openNamesOf = (kind, owners) =>
  new Set(owners.flatMap(({ def }) => def[kind]().filter(isOpenMember)).map(({ name }) => name));

/** Where the source does not say whose member it is, any public type may have it. */
function isOpen(kind, name, ownerName) {
  if (kind === "type") return allTypes.includes(types.findCore(name));
  if (!ownerName) return (openNames[kind] ??= openNamesOf(kind, allTypes)).has(name);
  const owners = [];
  for (let type = types.findCore(ownerName); type; type = type.parent) owners.push(type);
  return openNamesOf(kind, owners).has(name);
}

/** The strings that an expression may give. */
function literals(node) {
  if (node && ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literals);
  return node && ts.isStringLiteralLike(node) ? [node.text] : [];
}

const lastName = (node) => (ts.isPropertyAccessExpression(node) ? node.name : node).text;

/** What a call names, as arguments for `isOpen`. */
function namesIn({ expression, arguments: args }) {
  const receiver = ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
  const isOfCore = receiver && ts.isCallExpression(receiver) && /^(core|findCore)$/.test(lastName(receiver.expression));
  const owner = isOfCore ? literals(receiver.arguments[0])[0] : undefined;
  const isOfObjects = receiver && lastName(receiver) === "objects";
  const named = (kind, node, ownerName) => literals(node).map((name) => [kind, name, ownerName]);
  switch (lastName(expression)) {
    case "core":
    case "findCore":
    case "newObject":
      return named("type", args[0]);
    case "field":
    case "findField":
      return receiver ? named("fields", args[0], owner) : [];
    case "method":
    case "findMethod":
      return receiver ? named("methods", args[0], owner) : [];
    case "get":
    case "set":
      return isOfObjects ? named("fields", args[1]) : [];
    case "assign":
      return isOfObjects ? (args[1].properties ?? []).flatMap(({ name }) => (name ? [["fields", name.text]] : [])) : [];
    case "callCore":
      return [...named("type", args[1]), ...named("methods", args[2], literals(args[1])[0])];
    default:
      return [];
  }
}

/** Parsing is slow, and most files have none of these words. */
const mayName = new RegExp(
  `\\b(core|findCore|callCore|newObject|(field|findField|method|findMethod)\\(|objects\\s*\\.)|${monoCoreName}`,
);

function violationsIn(path, text) {
  if (!mayName.test(text)) return [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const found = [];
  const report = (node, name) =>
    found.push(`${path}:${file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1}: ${name}`);
  const visit = (node) => {
    if (ts.isCallExpression(node)) for (const use of namesIn(node)) if (!isOpen(...use)) report(node, use[1]);
    const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
    if (isText && node.text.includes(monoCoreName)) report(node, monoCoreName);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

test("no source outside interp/library names a class library's file or private part", () => {
  const paths = ["interp", "src"]
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`))
    .filter((path) => path.endsWith(".ts") && !path.endsWith(".generated.ts") && !path.startsWith("interp/library/"));
  expect(paths.length).toBeGreaterThan(200);
  expect(paths.flatMap((path) => violationsIn(path, readFileSync(join(root, path), "utf8")))).toEqual([]);
});

describe("the check catches", () => {
  test.each([
    ["a private field", `type.field("_message")`, "_message"],
    ["a private field that is read", `rt.objects.get(exception, "_message")`, "_message"],
    ["a private field that is assigned", `objects.assign(exception, { _message: text })`, "_message"],
    ["an internal type", `types.core("System.RuntimeType")`, "System.RuntimeType"],
    ["an internal type's instance", `objects.newObject("System.RuntimeType")`, "System.RuntimeType"],
    ["an internal call", `callCore(session, "System.String", "InternalIntern", [])`, "InternalIntern"],
    ["a name that is public only in another type", `types.core("System.Object").method("Invoke")`, "Invoke"],
    ["either arm of a condition", `type.findMethod(a ? "ToString" : "FastCopy")`, "FastCopy"],
    ["the core library's file", "open(`${folder}/mscorlib.dll`)", "mscorlib"],
  ])("%s", (_, text, name) => expect(violationsIn("planted.ts", text)).toEqual([`planted.ts:1: ${name}`]));
});

describe("the check allows", () => {
  test.each([
    ["a public member", `types.core("System.String").field("Empty")`],
    ["a protected member", `types.object.method("Finalize")`],
    ["a local function that is called `method`", `method("load")`],
    ["a comment", "// mscorlib.dll"],
  ])("%s", (_, text) => expect(violationsIn("planted.ts", text)).toEqual([]));
});
