// The JSON form of what the IL listing shows. Types and members are spelled as their `fullName` in cilvm/metadata.
import {
  type Assembly,
  type AssemblyRef,
  type AttributeArgument,
  type AttributeType,
  type CustomAttribute,
  type DeclSecurity,
  formatSignature,
  formatType,
  type GenericParam,
  type MethodDef,
  type Module,
  type NamedArgument,
  type Parameter,
  type ResolvedInstruction,
  type TypeDef,
  type TypeDefOrRef,
} from "../../../metadata/package.ts";
import type { Member } from "./il-members.ts";
import { lazyMap } from "./json.ts";
import { accessorKeyword, fieldKeywords, methodKeywords, propertyKeywords, typeKeywords } from "./keywords.ts";
import { type Settings, survive } from "./listing.ts";
import { hexToken } from "./quoting.ts";

const memberKeywords = {
  Field: fieldKeywords,
  MethodDef: methodKeywords,
  Property: propertyKeywords,
  Event: propertyKeywords,
};

export class Describer {
  constructor(
    private readonly module: Module,
    private readonly settings: Settings,
  ) {}

  wholeModule(): object {
    const { module } = this;
    const { assembly } = module;
    return {
      name: module.name,
      mvid: module.mvid,
      entryPoint: module.entryPoint && hexToken(module.entryPoint.token),
      customAttributes: this.attributes(module),
      assembly: assembly && { ...this.assembly(assembly), security: this.security(assembly.security) },
      assemblyRefs: this.each(module.assemblyRefs, (reference) => this.assembly(reference)),
      moduleRefs: module.all("ModuleRef").map(({ name }) => name),
      files: this.each(module.all("File"), ({ name, hasMetadata, hash }) => ({ name, hasMetadata, hash })),
      exportedTypes: this.each(module.exportedTypes, ({ fullName, isForwarder, scope }) => ({
        fullName,
        isForwarder,
        scope: scope.name,
      })),
      resources: this.each(module.resources, ({ name, isPublic, scope, data }) => ({
        name,
        isPublic,
        scope: scope?.name,
        size: data?.length,
      })),
      types: this.types(module.types),
    };
  }

  types(types: readonly TypeDef[]): Iterable<unknown> {
    return this.each(types, (type) => ({
      token: hexToken(type.token),
      fullName: type.fullName,
      namespace: type.namespace,
      name: type.name,
      flags: type.flags,
      keywords: typeKeywords(type.flags),
      declaringType: type.declaringType?.fullName,
      baseType: type.baseType?.fullName,
      interfaces: type.interfaces.map((impl) => impl.interface.fullName),
      genericParams: this.genericParams(type.genericParams),
      layout: type.layout,
      customAttributes: this.attributes(type),
      security: this.security(type.security),
      fields: this.members(type.fields),
      methods: this.members(type.methods),
      properties: this.members(type.properties),
      events: this.members(type.events),
    }));
  }

  members(members: readonly Member[]): Iterable<unknown> {
    return this.each(members, (member) => ({
      token: hexToken(member.token),
      fullName: member.fullName,
      name: member.name,
      flags: member.flags,
      keywords: memberKeywords[member.kind](member.flags),
      customAttributes: this.attributes(member),
      ...this.memberDetails(member),
    }));
  }

  /** A damaged item becomes `{ token, error }`. */
  private each<Item extends { token: number }>(
    items: readonly Item[],
    describe: (item: Item) => object,
  ): Iterable<unknown> {
    return lazyMap(items, (item) =>
      survive(
        this.settings,
        () => describe(item),
        (error) => ({ token: hexToken(item.token), error }),
      ),
    );
  }

  private assembly(assembly: Assembly | AssemblyRef): object {
    const { fullName, identity } = assembly;
    return { fullName, ...identity, version: identity.version!.join("."), customAttributes: this.attributes(assembly) };
  }

  private memberDetails(member: Member): object {
    if (member.kind === "MethodDef") return this.method(member);
    if (member.kind === "Field") {
      const { type, constant, offset, marshal, initialValue } = member;
      return { type: formatType(type), constant: constant?.value, offset, marshal, initialValue };
    }
    const accessors = member.accessors.map(({ semantics, method }) => ({
      role: accessorKeyword(semantics).slice(1),
      method: method.fullName,
    }));
    if (member.kind === "Event") return { type: member.type?.fullName, accessors };
    return { type: formatType(member.signature.returnType), constant: member.constant?.value, accessors };
  }

  private method(method: MethodDef): object {
    const { pinvoke } = method;
    const parameter = ({ name, type, param }: Parameter): object => ({
      name,
      type: formatType(type),
      flags: param?.flags ?? 0,
      constant: param?.constant?.value,
      marshal: param?.marshal,
      customAttributes: param && this.attributes(param),
    });
    return {
      implFlags: method.implFlags,
      signature: formatSignature(method.signature),
      genericParams: this.genericParams(method.genericParams),
      returnParameter: parameter(method.returnParameter),
      parameters: method.parameters.map(parameter),
      overrides: method.overrides.map(({ fullName }) => fullName),
      pinvoke: pinvoke && { ...pinvoke, library: pinvoke.library.name },
      security: this.security(method.security),
      body: this.body(method),
    };
  }

  private body(method: MethodDef): object | undefined {
    const body = method.readBody();
    const { symbols } = this.settings;
    return (
      body && {
        rva: method.rva,
        codeSize: body.code.length,
        maxStack: body.maxStack,
        initLocals: body.initLocals,
        locals: body.locals.map(formatType),
        instructions: body.instructions.map(describeInstruction),
        clauses: body.clauses.map(({ catchType, classToken: _, ...clause }) => ({
          ...clause,
          catchType: catchType?.fullName,
        })),
        localNames: symbols?.locals(method.token),
        sequencePoints: symbols?.sequencePoints(method.token),
      }
    );
  }

  private genericParams(params: readonly GenericParam[]): Iterable<unknown> {
    return this.each(params, (param) => ({
      name: param.name,
      flags: param.flags,
      constraints: param.constraints.map(({ type }) => type.fullName),
      customAttributes: this.attributes(param),
    }));
  }

  private attributes(owner: { customAttributes: CustomAttribute[] }): Iterable<unknown> {
    return this.each(owner.customAttributes, (attribute) => {
      const { fixed, named, inferredEnums } = attribute.readValue();
      return {
        type: attribute.type.fullName,
        constructor: attribute.method.fullName,
        fixed: fixed.map((argument) => this.argument(argument)),
        named: named.map((argument) => this.namedArgument(argument)),
        inferredEnums: inferredEnums.length > 0 ? inferredEnums : undefined,
      };
    });
  }

  private security(sets: readonly DeclSecurity[]): Iterable<unknown> {
    return this.each(sets, (security) => {
      const set = security.readValue();
      if (set.kind === "xml") return { action: security.action, xml: set.xml };
      const attributes = set.attributes.map(({ type, named }) => ({
        type,
        named: named.map((argument) => this.namedArgument(argument)),
      }));
      return { action: security.action, attributes };
    });
  }

  private namedArgument(argument: NamedArgument): object {
    return { member: argument.member, name: argument.name, ...this.argument(argument) };
  }

  private argument({ type, value }: AttributeArgument): object {
    return {
      type: this.argumentType(type),
      value: Array.isArray(value) ? value.map((element) => this.argument(element)) : value,
    };
  }

  private argumentType(type: AttributeType): string {
    switch (type.kind) {
      case "primitive":
        return formatType(type);
      case "enum":
        return typeof type.type === "string" ? type.type : (this.module.entity(type.type) as TypeDefOrRef).fullName;
      case "array":
        return `${this.argumentType(type.element)}[]`;
      default:
        return type.kind === "type" ? "System.Type" : "System.Object";
    }
  }
}

function describeInstruction({ offset, opcode, operand }: ResolvedInstruction): object {
  if (typeof operand !== "object" || Array.isArray(operand)) return { offset, opcode: opcode.name, operand };
  return { offset, opcode: opcode.name, operand: operand.fullName, token: hexToken(operand.token) };
}
