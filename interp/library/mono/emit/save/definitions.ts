// The rows that define a module's types and their members: ECMA-335 II.22.
//
// Finding a reference's signature can load an assembly, and so run managed code. No `Builder` is held across that.
import {
  CallingConvention,
  FieldAttributes,
  MethodSemanticsAttributes as Semantics,
  TableId,
  tokenRow,
  tokenTable,
  TypeAttributes,
} from "../../../../../metadata/index.ts";
import { encodeConstant, encodeMarshalDescriptor } from "../../../../../metadata/writer/blobs.ts";
import { ByteWriter } from "../../../../../metadata/writer/byte-writer.ts";
import type { ImageWriter } from "../../../../../metadata/writer/image-writer.ts";
import type { MetadataWriter } from "../../../../../metadata/writer/metadata-writer.ts";
import { notSupported } from "../../../../errors.ts";
import {
  type AttributeDefinition,
  type Described,
  type MethodDefinition,
  noContext,
  type PropertyDefinition,
} from "../../../../types/definitions.ts";
import type { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import type { Type } from "../../../../types/type.ts";
import type { Builder } from "../../../common/emit/builder.ts";
import type { BuiltModule } from "../../../common/emit/built-assembly.ts";
import type { BuiltMethod } from "../../../common/emit/built-method.ts";
import { type BuiltType, builtType } from "../../../common/emit/built-type.ts";
import { signatureModifiersIn } from "../../../common/emit/described.ts";
import { Conventions, typeIn, typesIn } from "../../../common/emit/members.ts";
import { savedBody } from "./code.ts";
import { notCompleted, type References } from "./references.ts";

/** In the order that they were defined, so `<Module>` is first and a nested type follows the one around it. */
export function definedTypes(module: BuiltModule): BuiltType[] {
  const builder = module.builder();
  const builders = [builder.child("global_type")!, ...builder.children("types")];
  for (const outer of builders) for (const inner of outer.children("subtypes")) builders.push(inner);
  const types = builders.map(builtType).sort((a, b) => a.token - b.token);
  const unfinished = types.find((type) => !type.isFinished);
  if (unfinished) throw notCompleted(unfinished.type);
  return types;
}

export class DefinitionRows {
  private readonly metadata: MetadataWriter;

  constructor(
    private readonly image: ImageWriter,
    private readonly references: References,
  ) {
    this.metadata = image.metadata;
  }

  /** Types must come in the order that `references` numbered them in. */
  addType(def: BuiltType): void {
    const { metadata, references } = this;
    const { type, flags, name, namespace } = def;
    const [parent, outer] = [def.parent(), def.enclosing()];
    const token = metadata.add("TypeDef", {
      flags,
      name,
      namespace,
      extends: parent && references.type(parent),
      fieldList: metadata.next("Field"),
      methodList: metadata.next("MethodDef"),
    });
    if (outer) metadata.add("NestedClass", { nestedClass: token, enclosingClass: references.definition(outer) });
    for (const other of def.interfaces()) {
      metadata.add("InterfaceImpl", { class: token, interface: references.type(other) });
    }
    const { packing, size } = def.explicitLayout();
    if (flags & TypeAttributes.LayoutMask && (packing > 0 || size > 0)) {
      metadata.add("ClassLayout", { packingSize: packing, classSize: size, parent: token });
    }
    this.describe(token, def);
    this.addPermissions(token, def.builder().children("permissions"));
    this.addGenericParameters(token, type.typeArgs);
    for (const field of type.fields) this.addField(field);
    for (const method of type.methods) this.addMethod(method);
    for (const override of def.overrides()) {
      const methodBody = references.method(override.body(), true);
      metadata.add("MethodImpl", {
        class: token,
        methodBody,
        methodDeclaration: references.method(override.declaration()),
      });
    }
    this.addProperties(token, def);
    this.addEvents(token, def);
  }

  addAttributes(parent: number, attributes: readonly AttributeDefinition[]): void {
    for (const { method, blob } of attributes) {
      this.metadata.add("CustomAttribute", { parent, type: this.references.method(method()), value: blob });
    }
  }

  /** Each is a RefEmitPermissionSet, which holds XML. */
  addPermissions(parent: number, sets: readonly Builder[]): void {
    for (const set of sets) {
      const permissionSet = new ByteWriter().utf16(set.text("pset")!).bytes;
      this.metadata.add("DeclSecurity", { action: set.word("action"), parent, permissionSet });
    }
  }

  private describe(parent: number, def: Described): void {
    const { metadata } = this;
    const [constant, marshal] = [def.constant?.(), def.marshal?.()];
    if (constant) {
      metadata.add("Constant", {
        type: constant.element,
        parent,
        value: encodeConstant(constant.element, constant.value),
      });
    }
    if (marshal) metadata.add("FieldMarshal", { parent, nativeType: encodeMarshalDescriptor(marshal) });
    this.addAttributes(parent, def.attributes?.() ?? []);
  }

  private addGenericParameters(owner: number, types: readonly Type[]): void {
    const { metadata } = this;
    for (const parameter of types.map((type) => type.parameter!)) {
      const { index, flags, name } = parameter;
      const token = metadata.add("GenericParam", { number: index, flags, owner, name });
      for (const constraint of parameter.constraints()) {
        metadata.add("GenericParamConstraint", { owner: token, constraint: this.references.type(constraint) });
      }
      this.describe(token, parameter);
    }
  }

  private addField(field: Field): void {
    const { metadata } = this;
    const { def, name } = field;
    const signature = this.references.signature().ofField(field).bytes;
    const token = metadata.add("Field", { flags: def.flags, name, signature });
    const offset = def.explicitOffset();
    if (offset !== undefined) metadata.add("FieldLayout", { offset, field: token });
    if (def.flags & FieldAttributes.HasFieldRVA) {
      metadata.add("FieldRVA", { rva: this.image.addData(def.initialData(field.type.size)!), field: token });
    }
    this.describe(token, def);
  }

  private addMethod(method: Method): void {
    const { metadata, references } = this;
    const def = method.def as BuiltMethod;
    const body = savedBody(method, metadata, references);
    const token = metadata.add("MethodDef", {
      rva: body && this.image.addMethodBody(body),
      implFlags: def.implFlags,
      flags: def.flags,
      name: def.name,
      signature: references.signature().ofMethod(method).bytes,
      paramList: metadata.next("Param"),
    });
    // GetToken now gives the token in the file, which is what the symbol writer records.
    def.builder().setWord("table_idx", tokenRow(token));
    for (let sequence = 0; sequence <= method.signature.params.length; sequence++) {
      const parameter = def.parameter(sequence);
      if (!parameter) continue;
      this.describe(metadata.add("Param", { flags: parameter.flags, sequence, name: parameter.name ?? "" }), parameter);
    }
    const nativeImport = def.nativeImport();
    if (nativeImport) {
      metadata.add("ImplMap", {
        mappingFlags: nativeImport.flags,
        memberForwarded: token,
        importName: nativeImport.entryPoint,
        importScope: metadata.intern("ModuleRef", { name: nativeImport.library }),
      });
    }
    this.describe(token, def);
    this.addPermissions(token, def.builder().children("permissions"));
    this.addGenericParameters(token, method.methodArgs);
  }

  private addProperties(parent: number, def: BuiltType): void {
    const { metadata } = this;
    def.properties().forEach((property, i) => {
      if (i === 0) metadata.add("PropertyMap", { parent, propertyList: metadata.next("Property") });
      const signature = this.propertySignature(property, def.builder().element("properties", i)!);
      const token = metadata.add("Property", { flags: property.flags, name: property.name, signature });
      this.addAccessor(token, Semantics.Getter, property.getter);
      this.addAccessor(token, Semantics.Setter, property.setter);
      this.describe(token, property);
    });
  }

  /** Compilers refuse a property that disagrees with its accessors, and DefineProperty is often told less than they are. */
  private propertySignature({ getter, setter }: PropertyDefinition, builder: Builder): Uint8Array {
    const writer = this.references.signature();
    const callingConvention = CallingConvention.Property;
    if (getter) {
      return writer.method(
        { ...getter.signature(), callingConvention },
        { modifiers: (at) => getter.modifiers!(at, noContext) },
      ).bytes;
    }
    if (setter && setter.signature().params.length > 0) {
      const { hasThis, params } = setter.signature();
      const signature = { hasThis, callingConvention, returnType: params.at(-1)!, params: params.slice(0, -1) };
      return writer.method(signature, { modifiers: (at) => setter.modifiers!(at || params.length, noContext) }).bytes;
    }
    const hasThis = (builder.word("callingConvention") & Conventions.HasThis) !== 0;
    const signature = {
      hasThis,
      callingConvention,
      returnType: typeIn(builder, "type"),
      params: typesIn(builder, "parameters"),
    };
    const modifiers = [signature.returnType, ...signature.params].map((_, at) => signatureModifiersIn(builder, at));
    return writer.method(signature, { modifiers: (at) => modifiers[at] }).bytes;
  }

  private addEvents(parent: number, def: BuiltType): void {
    const { metadata } = this;
    def.events().forEach((event, i) => {
      if (i === 0) metadata.add("EventMap", { parent, eventList: metadata.next("Event") });
      const eventType = this.references.type(typeIn(def.builder().element("events", i)!, "type"));
      const token = metadata.add("Event", { eventFlags: event.flags, name: event.name, eventType });
      this.addAccessor(token, Semantics.AddOn, event.add);
      this.addAccessor(token, Semantics.RemoveOn, event.remove);
      this.addAccessor(token, Semantics.Fire, event.raise);
      for (const other of event.others) this.addAccessor(token, Semantics.Other, other);
      this.describe(token, event);
    });
  }

  private addAccessor(association: number, semantics: number, def: MethodDefinition | undefined): void {
    if (!def) return;
    const method = this.references.method((def as BuiltMethod).method, true);
    if (tokenTable(method) !== TableId.MethodDef)
      throw notSupported(`saving the accessor '${def.name}' of another module`);
    this.metadata.add("MethodSemantics", { semantics, method, association });
  }
}
