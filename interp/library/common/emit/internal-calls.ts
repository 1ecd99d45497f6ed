// The builders' internal calls that both libraries have. The builders hold everything; the runtime reads them as definitions.
import { TableId, userStringTag } from "../../../../metadata/index.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls, type NativeGroup, type NativeTable } from "../native-tables.ts";
import { AttributeBlob } from "./attribute-blob.ts";
import { Builder } from "./builder.ts";
import type { BuiltModule } from "./built-assembly.ts";
import { builtType } from "./built-type.ts";
import { createDynamicMethod } from "./dynamic-method.ts";
import { memberOf, typeOf } from "./members.ts";
import { callSiteOf, encodeHelper } from "./signature-helper.ts";

export const builtModuleOf = (rt: LibraryParts, builder: number): BuiltModule =>
  rt.library.mirrors.moduleFrom(builder) as BuiltModule;

const moduleBuilder = (rt: LibraryParts): NativeTable => ({
  set_wrappers_type: (self: number, type: number) => builtModuleOf(rt, self).hide(rt.objects.typeFromObject(type)),
  getUSIndex: (self: number, text: string) => builtModuleOf(rt, self).add(userStringTag, text),
  getToken(self: number, address: number, asInstance: boolean) {
    const object = new Builder(rt, address);
    const module = builtModuleOf(rt, self);
    if (object.kind !== "SignatureHelper") return module.tokenFor(memberOf(object), asInstance);
    return module.add(TableId.StandAloneSig, callSiteOf(object));
  },
  getMethodToken(self: number, method: number, extra: number) {
    const varargs = rt.objects.wordsOf(extra).map((type) => typeOf(new Builder(rt, type)));
    return builtModuleOf(rt, self).add(TableId.MemberRef, { member: memberOf(new Builder(rt, method)), varargs });
  },
  RegisterToken: (self: number, object: number, token: number) =>
    builtModuleOf(rt, self).register(token, new Builder(rt, object)),
});

/** `prefix` stands before the names of the classes that build assemblies, modules and types. CreateType calls `check`. */
export const builderCalls = (prefix: string, check?: (type: Type) => void): NativeGroup[] => [
  internalCalls(`System.Reflection.Emit.${prefix}AssemblyBuilder`, {
    // Attributes are read from the builder each time, so there is no copy to update.
    UpdateNativeCustomAttributes() {},
  }),
  internalCalls(`System.Reflection.Emit.${prefix}ModuleBuilder`, moduleBuilder),
  internalCalls(`System.Reflection.Emit.${prefix}TypeBuilder`, (rt) => ({
    create_runtime_class(self: number) {
      const def = builtType(new Builder(rt, self));
      def.finish(check);
      return rt.objects.typeObject(def.type);
    },
  })),
  internalCalls(`System.Reflection.Emit.${prefix}EnumBuilder`, (rt) => ({
    setup_enum_type(self: number, builder: number) {
      new Builder(rt, self).setWord("_impl", builtType(new Builder(rt, builder)).type.id);
    },
  })),
  internalCalls("System.Reflection.Emit.DynamicMethod", (rt) => ({
    create_dynamic_method: (self: number) => createDynamicMethod(new Builder(rt, self)),
  })),
  internalCalls("System.Reflection.Emit.CustomAttributeBuilder", (rt) => ({
    *GetBlob(_assembly: number, constructor: number, args: number, ...named: [number, number, number, number]) {
      const [properties, propertyValues, fields, fieldValues] = named;
      const blob = new AttributeBlob(rt).encode(constructor, args, [properties, propertyValues], [fields, fieldValues]);
      return rt.objects.newBytes(yield* blob);
    },
  })),
  internalCalls("System.Reflection.Emit.SignatureHelper", (rt) => ({
    get_signature_local: (self: number) => rt.objects.newBytes(encodeHelper(new Builder(rt, self), "Locals")),
    get_signature_field: (self: number) => rt.objects.newBytes(encodeHelper(new Builder(rt, self), "Field")),
  })),
];
