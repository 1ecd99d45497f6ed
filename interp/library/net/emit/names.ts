import type { BuilderNames, RenamedBuilder } from "../../common/builder-names.ts";

export const netBuilderNames: BuilderNames = new Map<string, RenamedBuilder>([
  ["RuntimeTypeBuilder", { was: "TypeBuilder" }],
  ["RuntimeEnumBuilder", { was: "EnumBuilder" }],
  ["RuntimeGenericTypeParameterBuilder", { was: "GenericTypeParameterBuilder" }],
  ["RuntimeMethodBuilder", { was: "MethodBuilder" }],
  ["RuntimeConstructorBuilder", { was: "ConstructorBuilder" }],
  ["RuntimeFieldBuilder", { was: "FieldBuilder" }],
  ["TypeBuilderInstantiation", { fields: { generic_type: "_genericType", type_arguments: "_typeArguments" } }],
  [
    "ConstructorOnTypeBuilderInstantiation",
    { was: "ConstructorOnTypeBuilderInst", fields: { instantiation: "_type", cb: "_ctor" } },
  ],
  [
    "MethodOnTypeBuilderInstantiation",
    {
      was: "MethodOnTypeBuilderInst",
      fields: { instantiation: "_type", base_method: "_method", method_arguments: "_typeArguments" },
    },
  ],
  [
    "FieldOnTypeBuilderInstantiation",
    { was: "FieldOnTypeBuilderInst", fields: { instantiation: "_type", fb: "_field" } },
  ],
  [
    "DynamicMethod",
    {
      fields: {
        mhandle: "_mhandle",
        name: "_name",
        attributes: "_attributes",
        returnType: "_returnType",
        parameters: "_parameterTypes",
        module: "_module",
        init_locals: "_initLocals",
        ilgen: "_ilGenerator",
        refs: "_refs",
        referenced_by: "_referencedBy",
      },
    },
  ],
]);
