// Declarations of fields, methods, properties and events: ECMA-335 II.15 to II.18.
import type { EventDef, FieldDef, GenericParam, MethodDef, Parameter, PropertyDef } from "../../../metadata/package.ts";
import { printBody } from "./il-body.ts";
import {
  accessorKeyword,
  fieldKeywords,
  genericParamKeywords,
  implementationKeywords,
  methodKeywords,
  paramKeywords,
  pinvokeKeywords,
  propertyKeywords,
} from "./keywords.ts";
import type { Listing } from "./listing.ts";
import { hex, identifier, quoted, words } from "./quoting.ts";
import { conventionText, referenceText, type Scope, signatureText, typeName, typeText } from "./references.ts";
import { constantText, marshalText } from "./values.ts";

export type Member = FieldDef | MethodDef | PropertyDef | EventDef;

export function scopeOf(member: Member): Scope {
  return { var: member.declaringType.genericParams, mvar: member.kind === "MethodDef" ? member.genericParams : [] };
}

export function printMember(out: Listing, member: Member): void {
  out.part(() => {
    if (member.kind === "Field") printField(out, member);
    else if (member.kind === "MethodDef") printMethod(out, member);
    else printWithAccessors(out, member);
  });
}

export function genericParamsText(params: readonly GenericParam[], scope: Scope): string {
  const declare = ({ flags, constraints, name }: GenericParam): string => {
    const types = constraints.map(({ type }) => typeName(type, scope));
    return words(genericParamKeywords(flags), types.length > 0 && `(${types.join(", ")})`, identifier(name));
  };
  return params.length === 0 ? "" : `<${params.map(declare).join(", ")}>`;
}

export function printGenericParamAttributes(out: Listing, params: readonly GenericParam[], scope: Scope): void {
  for (const { name, customAttributes, constraints } of params) {
    if (customAttributes.length > 0) out.line(`.param type ${identifier(name)}`);
    out.attributes(customAttributes);
    for (const { type, customAttributes } of constraints) {
      if (customAttributes.length > 0) out.line(`.param constraint ${identifier(name)}, ${typeName(type, scope)}`);
      out.attributes(customAttributes);
    }
  }
}

export function dataLabel(rva: number): string {
  return `D_${hex(rva, 8)}`;
}

function printField(out: Listing, field: FieldDef): void {
  const { offset, rva, constant } = field;
  out.line(
    words(
      ".field",
      out.token(field),
      offset !== undefined && `[${offset}]`,
      fieldKeywords(field.flags),
      marshalText(field.marshal),
      typeText(field.type, scopeOf(field)),
      identifier(field.name),
      rva !== 0 && `at ${dataLabel(rva)}`,
      constant && `= ${constantText(constant)}`,
    ),
  );
  out.attributes(field.customAttributes);
}

/** "instance int32 Name<T>(string text)" */
export function methodHeading(method: MethodDef, scope: Scope): string {
  const declare = ({ type, param }: Parameter): string =>
    words(param && paramKeywords(param.flags), typeText(type, scope), marshalText(param?.marshal));
  const params = method.parameters.map((param) => words(declare(param), param.name && identifier(param.name)));
  const name = identifier(method.name) + genericParamsText(method.genericParams, scope);
  return words(conventionText(method.signature), declare(method.returnParameter), `${name}(${params.join(", ")})`);
}

function printMethod(out: Listing, method: MethodDef): void {
  const scope = scopeOf(method);
  const { pinvoke } = method;
  const target = pinvoke && `${quoted(pinvoke.library.name)} as ${quoted(pinvoke.entryPoint)}`;
  out.open(
    words(
      ".method",
      out.token(method),
      methodKeywords(method.flags),
      pinvoke && `pinvokeimpl(${words(target, pinvokeKeywords(pinvoke.flags))})`,
      methodHeading(method, scope),
      implementationKeywords(method.implFlags),
    ),
  );
  if (method.module.image.cli.entryPointToken === method.token) out.line(".entrypoint");
  out.attributes(method.customAttributes);
  out.security(method.security);
  printGenericParamAttributes(out, method.genericParams, scope);
  for (const { param } of [method.returnParameter, ...method.parameters]) {
    if (!param) continue;
    const { constant, customAttributes, sequence } = param;
    if (!constant && customAttributes.length === 0) continue;
    out.line(words(`.param [${sequence}]`, constant && `= ${constantText(constant)}`));
    out.attributes(customAttributes);
  }
  for (const declaration of method.overrides) out.line(`.override method ${referenceText(declaration, scope)}`);
  const body = method.readBody();
  if (body) printBody(out, method, body, scope);
  out.close();
}

export function memberWithAccessorsHeading(member: PropertyDef | EventDef): string {
  const name = identifier(member.name);
  if (member.kind === "Property") return signatureText(member.signature, name, scopeOf(member));
  return words(member.type && typeName(member.type, scopeOf(member)), name);
}

function printWithAccessors(out: Listing, member: PropertyDef | EventDef): void {
  const constant = member.kind === "Property" && member.constant;
  out.open(
    words(
      member.kind === "Property" ? ".property" : ".event",
      out.token(member),
      propertyKeywords(member.flags),
      memberWithAccessorsHeading(member),
      constant && `= ${constantText(constant)}`,
    ),
  );
  out.attributes(member.customAttributes);
  for (const { semantics, method } of member.accessors) {
    out.line(`${accessorKeyword(semantics)} ${referenceText(method)}`);
  }
  out.close();
}
