// System.Reflection.Emit. The class library's builders hold everything; the runtime reads them as definitions.
import { TableId, userStringTag } from "../../../../metadata/index.ts";
import { AttributeBlob } from "../../common/emit/attribute-blob.ts";
import { Builder } from "../../common/emit/builder.ts";
import { BuiltAssembly, type BuiltModule } from "../../common/emit/built-assembly.ts";
import { builtType } from "../../common/emit/built-type.ts";
import { createDynamicMethod } from "../../common/emit/dynamic-method.ts";
import { memberOf, typeOf } from "../../common/emit/members.ts";
import { callSiteOf, encodeHelper } from "../../common/emit/signature-helper.ts";
import { internalCalls, type NativeGroup } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";
import type { Saving } from "./save/index.ts";
import { loadSaving } from "./save/late.ts";

const assemblyBuilder = internalCalls("System.Reflection.Emit.AssemblyBuilder", (rt) => {
  const { mirrors } = rt.library;

  return {
    basic_init(self: number) {
      const assembly = new BuiltAssembly(new Builder(rt, self));
      mirrors.adoptAssembly(assembly, self);
      rt.loader.register(assembly);
    },
    // Attributes are read from the builder each time, so there is no copy to update.
    UpdateNativeCustomAttributes() {},
  };
});

const moduleBuilder = internalCalls("System.Reflection.Emit.ModuleBuilder", (rt: MonoParts) => {
  let saver: Saving | undefined;
  const saving = (): Saving => (saver ??= new (loadSaving().Saving)(rt.library.openFiles));
  const { mirrors } = rt.library;
  const moduleOf = (self: number): BuiltModule => mirrors.moduleFrom(self) as BuiltModule;
  return {
    basic_init(self: number) {
      const builder = new Builder(rt, self);
      const module = (mirrors.assemblyFrom(builder.word("assemblyb")) as BuiltAssembly).define(builder);
      mirrors.adoptModule(module, self);
      rt.loader.announceModule(module);
    },
    set_wrappers_type: (self: number, type: number) => moduleOf(self).hide(rt.objects.typeFromObject(type)),
    getUSIndex: (self: number, text: string) => moduleOf(self).add(userStringTag, text),
    getToken(self: number, address: number, asInstance: boolean) {
      const object = new Builder(rt, address);
      if (object.type.name !== "SignatureHelper") return moduleOf(self).tokenFor(memberOf(object), asInstance);
      return moduleOf(self).add(TableId.StandAloneSig, callSiteOf(object));
    },
    getMethodToken(self: number, method: number, extra: number) {
      const varargs = rt.objects.wordsOf(extra).map((type) => typeOf(new Builder(rt, type)));
      return moduleOf(self).add(TableId.MemberRef, { member: memberOf(new Builder(rt, method)), varargs });
    },
    RegisterToken: (self: number, object: number, token: number) =>
      moduleOf(self).register(token, new Builder(rt, object)),
    GetRegisteredToken: (self: number, token: number) => moduleOf(self).registeredObject(token),
    build_metadata: (self: number) => saving().build(moduleOf(self)),
    WriteToFile: (self: number, handle: number) => saving().write(moduleOf(self), handle),
  };
});

export const emit: NativeGroup<MonoParts>[] = [
  assemblyBuilder,
  moduleBuilder,
  internalCalls("System.Reflection.Emit.TypeBuilder", (rt) => ({
    create_runtime_class(self: number) {
      const def = builtType(new Builder(rt, self));
      def.finish();
      return rt.objects.typeObject(def.type);
    },
  })),
  internalCalls("System.Reflection.Emit.EnumBuilder", (rt) => ({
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
