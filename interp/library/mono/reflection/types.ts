// What only Mono's library asks about a type.
import { ElementType, TypeAttributes } from "../../../../metadata/index.ts";
import { argumentError } from "../../../errors.ts";
import { baseOf, satisfiesConstraints } from "../../../types/constraints.ts";
import type { Type } from "../../../types/type.ts";
import { internalCalls } from "../../common/native-tables.ts";
import {
  correspondingMethod,
  declaringMethod,
  declaringTypeOf,
  keptText,
  namespaceOf,
} from "../../common/reflection/runtime-type.ts";
import { isSubclass, onType } from "../../common/reflection/type-handle.ts";
import { nameOf } from "../../common/reflection/values/type-names.ts";

/** The values of System.TypeCode. */
const typeCodes: Readonly<Record<number | string, number | undefined>> = {
  [ElementType.Boolean]: 3,
  [ElementType.Char]: 4,
  [ElementType.I1]: 5,
  [ElementType.U1]: 6,
  [ElementType.I2]: 7,
  [ElementType.U2]: 8,
  [ElementType.I4]: 9,
  [ElementType.U4]: 10,
  [ElementType.I8]: 11,
  [ElementType.U8]: 12,
  [ElementType.R4]: 13,
  [ElementType.R8]: 14,
  [ElementType.String]: 18,
  "System.DBNull": 2,
  "System.Decimal": 15,
  "System.DateTime": 16,
};
const objectTypeCode = 1;

/** Without CoreCLR's security model, all code is critical. */
export const securityLevel = (): number => 2;

function typeCodeOf(type: Type): number {
  const { primitive } = type.underlying;
  const isCore = type.namespace === "System" && type.module.assembly === type.system.corlib;
  return typeCodes[primitive || (isCore ? type.fullName : 0)] ?? objectTypeCode;
}

function flagsOf(type: Type): number {
  if (type.rank > 0) return TypeAttributes.Public | TypeAttributes.Sealed | TypeAttributes.Serializable;
  if (type.kind === "byref") return flagsOf(type.element!);
  if (type.kind === "ptr") return flagsOf(type.element!) & TypeAttributes.VisibilityMask;
  return type.def?.flags ?? TypeAttributes.Public;
}

function interfacesOf({ parameter, interfaces }: Type): readonly Type[] {
  if (!parameter) return interfaces;
  const all = parameter.constraints().flatMap((type) => [type, ...type.interfaces]);
  return [...new Set(all)].filter((type) => type.isInterface);
}

export const monoTypes = [
  internalCalls("System.RuntimeType", (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    const of = (object: number): Type => objects.typeFromObject(object);
    const displayName = keptText(rt, (type) => nameOf(type, "display"));
    return {
      get_Name: keptText(rt, (type) => type.name),
      get_Namespace: keptText(rt, (type) => namespaceOf(type) || null),
      getFullName(self: number, isFull: boolean, isQualified: boolean) {
        if (!isFull) return displayName(self);
        const type = of(self);
        if ((type.kind === "byref" ? type.element! : type).parameter) return null;
        return nameOf(type, isQualified ? "qualified" : "full");
      },
      get_DeclaringType: (self: number) => mirrors.type(declaringTypeOf(of(self))),
      get_DeclaringMethod: (self: number) => declaringMethod(rt, self),
      GetInterfaces: (self: number) => mirrors.types(interfacesOf(of(self))),
      GetTypeCodeImplInternal: (type: number) => typeCodeOf(of(type)),
      MakePointerType: (type: number) => mirrors.type(types.pointerTo(of(type))),
      MakeGenericType(genericObject: number, list: number) {
        const generic = of(genericObject);
        const typeArgs = mirrors.typesFrom(list);
        if (!satisfiesConstraints(generic.typeArgs, typeArgs, { typeArgs, methodArgs: [] })) {
          throw argumentError("Invalid generic arguments", "typeArguments");
        }
        return mirrors.type(types.instantiate(generic, typeArgs));
      },
      GetCorrespondingInflatedConstructor: (self: number, generic: number) => correspondingMethod(rt, self, generic),
      IsWindowsRuntimeObjectType: (type: number) => (of(type).flags & TypeAttributes.WindowsRuntime) !== 0,
      IsTypeExportedToWindowsRuntime: (type: number) => (of(type).flags & TypeAttributes.WindowsRuntime) !== 0,
      get_core_clr_security_level: securityLevel,
    };
  }),
  internalCalls("System.RuntimeTypeHandle", (rt) => {
    const { types } = rt;
    const { mirrors } = rt.library;
    const on = onType(rt);
    return {
      GetAttributes: on(flagsOf),
      GetMetadataToken: on((type) => (type.def ?? type.parameter)?.token ?? 0),
      IsComObject: on((type) => !type.isInterface && (type.flags & TypeAttributes.Import) !== 0),
      GetBaseType: on((type) => mirrors.type(baseOf(type))),
      IsGenericVariable: on((type) => type.parameter !== undefined),
      is_subclass_of: (child: number, base: number) => isSubclass(types.typeWithId(child), types.typeWithId(base)),
    };
  }),
];
