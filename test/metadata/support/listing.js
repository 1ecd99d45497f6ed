// A module as lines that another reader can print too: cecil.cs and test/dotnet/metadata/list.cs follow this file.
import { ElementType, formatType } from "cilvm/metadata";

const quote = (text) => `"${text.replace(/[^ -~]|["\\]/g, (c) => `\\${c.charCodeAt(0).toString(16)};`)}"`;

/** Floats go by their bits, since every platform prints them its own way. */
function floatText(value) {
  if (Number.isNaN(value)) return "NaN";
  return `f${new BigUint64Array(Float64Array.of(value).buffer)[0].toString(16)}`;
}

function valueText(value, element) {
  if (typeof value === "string") return quote(value);
  return element === ElementType.R4 || element === ElementType.R8 ? floatText(value) : String(value);
}

const constantText = (constant) => (constant ? ` = ${valueText(constant.value, constant.type)}` : "");

function argumentText({ type, value }) {
  if (Array.isArray(value)) return `[${value.map(argumentText)}]`;
  // Cecil keeps no more of a type's name than this.
  if (type.kind === "type" && value !== null) return /^[^[,*&]*/.exec(value)[0].replaceAll("+", "/");
  return valueText(value, type.element);
}

const memberText = (member) => (member.signature?.hasThis ? "instance " : "") + member.fullName;

function operandText({ opcode, operand }) {
  if (operand === undefined) return "";
  if (typeof operand === "string") return quote(operand);
  if (opcode.operand.startsWith("float")) return floatText(operand);
  return typeof operand === "object" && !Array.isArray(operand) ? memberText(operand) : String(operand);
}

export function listModule(module, symbols) {
  const lines = [];
  const attributes = (owner) => {
    for (const attribute of owner.customAttributes) {
      const { fixed, named } = attribute.readValue();
      const members = (kind) => named.filter(({ member }) => member === kind);
      const assigned = [...members("field"), ...members("property")].map((it) => `${it.name}=${argumentText(it)}`);
      lines.push(`attribute ${memberText(attribute.method)} ${[...fixed.map(argumentText), ...assigned]}`);
    }
  };
  const declare = (entity, text) => {
    lines.push(`${entity.token.toString(16)} ${entity.flags} ${text}`);
    attributes(entity);
  };
  const generics = (owner) => {
    for (const param of owner.genericParams) {
      declare(param, `${param.name} ${param.constraints.map(({ type }) => type.fullName)}`);
    }
  };

  if (module.assembly) {
    lines.push(`assembly ${module.assembly.fullName}`);
    attributes(module.assembly);
  }
  for (const reference of module.assemblyRefs) lines.push(`reference ${reference.fullName}`);
  for (const type of module.exportedTypes) lines.push(`export ${type.fullName} ${type.scope.name}`);
  for (const { name, data } of module.resources) lines.push(`resource ${name} ${data?.length ?? -1}`);
  for (const type of module.types) {
    declare(type, `${type.fullName} : ${type.baseType ?? ""} : ${type.interfaces.map((impl) => impl.interface)}`);
    generics(type);
    for (const field of type.fields) declare(field, field.fullName + constantText(field.constant));
    for (const property of type.properties) declare(property, property.fullName);
    for (const event of type.events) declare(event, event.fullName);
    for (const method of type.methods) {
      declare(method, `${method.implFlags} ${memberText(method)}`);
      generics(method);
      for (const { param } of method.parameters) if (param) declare(param, param.name + constantText(param.constant));
      if (method.hasBody) listBody(lines, method.readBody());
      if (symbols) listSymbols(lines, symbols, method.token);
    }
  }
  return lines;
}

function listBody(lines, body) {
  lines.push(`body ${body.maxStack} ${body.initLocals} ${body.locals.map(formatType)}`);
  for (const it of body.instructions) lines.push(`${it.offset} ${it.opcode.name} ${operandText(it)}`);
  for (const { kind, tryOffset, tryLength, handlerOffset, handlerLength, filterOffset, catchType } of body.clauses) {
    lines.push(`${kind} ${[tryOffset, tryLength, handlerOffset, handlerLength, filterOffset]} ${catchType ?? ""}`);
  }
}

function listSymbols(lines, symbols, token) {
  for (const { offset, hidden, file, line, column } of symbols.sequencePoints(token)) {
    lines.push(hidden ? `point ${offset} hidden` : `point ${offset} ${file}:${line}:${column}`);
  }
  const locals = symbols.locals(token).map(({ index, name }) => `local ${index} ${name}`);
  lines.push(...locals.sort());
}

/** The first place where the listings part, with the lines before it; undefined if they are the same. */
export function firstDifference(lines, theirText) {
  const ourText = `${lines.join("\n")}\n`;
  if (ourText === theirText) return undefined;
  const [ours, theirs] = [ourText.split("\n"), theirText.split("\n")];
  const at = ours.findIndex((line, index) => line !== theirs[index]);
  return { after: ours.slice(Math.max(at - 3, 0), at), ours: ours.at(at), theirs: theirs.at(at) };
}
