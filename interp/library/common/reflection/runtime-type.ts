import { ElementType, TypeAttributes } from "../../../../metadata/index.ts";
import { argumentError, ManagedError } from "../../../errors.ts";
import { Generation } from "../../../memory/heap.ts";
import { isAssignable } from "../../../types/casting.ts";
import { satisfiesConstraints } from "../../../types/constraints.ts";
import { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import type { Type } from "../../../types/type.ts";
import { internalCalls } from "../native-tables.ts";
import { arrayType, nameOf } from "./values/type-names.ts";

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

export function declaringTypeOf({ parameter, def }: Type): Type | undefined {
  if (!parameter) return def?.enclosing();
  return parameter.owner instanceof Method ? parameter.owner.owner : parameter.owner;
}

export function namespaceOf(type: Type): string {
  const outer = type.element ?? declaringTypeOf(type);
  return outer ? namespaceOf(outer) : type.namespace;
}

function interfacesOf({ parameter, interfaces }: Type): readonly Type[] {
  if (!parameter) return interfaces;
  const all = parameter.constraints().flatMap((type) => [type, ...type.interfaces]);
  return [...new Set(all)].filter((type) => type.isInterface);
}

export const runtimeType = internalCalls("System.RuntimeType", (rt) => {
  const { objects, types, memory } = rt;
  const { mirrors } = rt.library;
  const of = (object: number): Type => objects.typeFromObject(object);

  /** Makes each type's text once, as a permanent string, so that optimised code can keep it. */
  function keptText(textOf: (type: Type) => string | null): (self: number) => number {
    const known = new Map<number, number>();
    return (self) => {
      let string = known.get(self);
      if (string === undefined) {
        const text = textOf(of(self));
        known.set(self, (string = text === null ? 0 : objects.newString(text, Generation.Old)));
        if (string !== 0) rt.heap.permanent.push(string);
      }
      return string;
    };
  }
  const displayName = keptText((type) => nameOf(type, "display"));

  function correspondingMethod(self: number, generic: number): number {
    const { def } = mirrors.methodFrom(generic);
    const method = of(self).methods.find((other) => other.def === def);
    return method ? mirrors.method(method) : 0;
  }

  return {
    get_Name: keptText((type) => type.name),
    get_Namespace: keptText((type) => namespaceOf(type) || null),
    getFullName(self: number, isFull: boolean, isQualified: boolean) {
      if (!isFull) return displayName(self);
      const type = of(self);
      if ((type.kind === "byref" ? type.element! : type).parameter) return null;
      return nameOf(type, isQualified ? "qualified" : "full");
    },
    get_DeclaringType: (self: number) => mirrors.type(declaringTypeOf(of(self))),
    get_DeclaringMethod(self: number) {
      const owner = of(self).parameter?.owner;
      if (owner) return owner instanceof Method ? mirrors.method(owner) : 0;
      throw new ManagedError(
        "System.InvalidOperationException",
        "DeclaringMethod can only be used on generic arguments",
      );
    },
    GetGenericParameterPosition: (self: number) => of(self).parameter?.index ?? -1,
    GetGenericArgumentsInternal(self: number, asRuntimeTypes: boolean) {
      const { typeArgs } = of(self);
      return typeArgs.length > 0 ? mirrors.types(typeArgs, asRuntimeTypes ? "System.RuntimeType" : "System.Type") : 0;
    },
    GetInterfaces: (self: number) => mirrors.types(interfacesOf(of(self))),
    GetInterfaceMapData(self: number, interfaceObject: number, targets: number, methods: number) {
      const [type, wanted] = [of(self), of(interfaceObject)];
      if (!isAssignable(type, wanted)) return;
      const declared = wanted.methods.filter((method) => method.isVirtual);
      const found = declared.map((method) => findImplementation(type, method));
      const store = (result: number, list: number[]): void =>
        memory.storeReference(result, objects.vectorFrom("System.Reflection.MethodInfo", list));
      store(
        methods,
        declared.map((method) => mirrors.method(method)),
      );
      store(
        targets,
        found.map((method) => mirrors.method(method, method.owner.isInterface ? method.owner : type)),
      );
    },
    GetPacking(self: number, packing: number, size: number) {
      const layout = of(self).def?.explicitLayout();
      memory.setWord(packing, layout?.packing ?? 0);
      memory.setWord(size, layout?.size ?? 0);
    },
    GetTypeCodeImplInternal: (type: number) => typeCodeOf(of(type)),
    make_array_type: (self: number, rank: number) => mirrors.type(arrayType(of(self), rank)),
    make_byref_type: (self: number) => mirrors.type(types.byrefTo(of(self))),
    MakePointerType: (type: number) => mirrors.type(types.pointerTo(of(type))),
    MakeGenericType(genericObject: number, list: number) {
      const generic = of(genericObject);
      const typeArgs = mirrors.typesFrom(list);
      if (!satisfiesConstraints(generic.typeArgs, typeArgs, { typeArgs, methodArgs: [] })) {
        throw argumentError("Invalid generic arguments", "typeArguments");
      }
      return mirrors.type(types.instantiate(generic, typeArgs));
    },
    GetCorrespondingInflatedMethod: correspondingMethod,
    GetCorrespondingInflatedConstructor: correspondingMethod,
    CreateInstanceInternal: (type: number) => (of(type).nullableOf ? 0 : objects.newObject(of(type))),
    IsWindowsRuntimeObjectType: (type: number) => (of(type).flags & TypeAttributes.WindowsRuntime) !== 0,
    IsTypeExportedToWindowsRuntime: (type: number) => (of(type).flags & TypeAttributes.WindowsRuntime) !== 0,
    get_core_clr_security_level: securityLevel,
  };
});
