import { ManagedError } from "../../../errors.ts";
import { Generation } from "../../../memory/heap.ts";
import { isAssignable } from "../../../types/casting.ts";
import { Method } from "../../../types/method.ts";
import { findImplementation } from "../../../types/overrides.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { internalCalls } from "../native-tables.ts";
import { arrayType } from "./values/type-names.ts";

export function declaringTypeOf({ parameter, def }: Type): Type | undefined {
  if (!parameter) return def?.enclosing();
  return parameter.owner instanceof Method ? parameter.owner.owner : parameter.owner;
}

export function namespaceOf(type: Type): string {
  const outer = type.element ?? declaringTypeOf(type);
  return outer ? namespaceOf(outer) : type.namespace;
}

/** Makes each type's text once, as a permanent string, so that optimised code can keep it. */
export function keptText(
  { objects, heap }: LibraryParts,
  textOf: (type: Type) => string | null,
): (self: number) => number {
  const known = new Map<number, number>();
  return (self) => {
    let string = known.get(self);
    if (string === undefined) {
      const text = textOf(objects.typeFromObject(self));
      known.set(self, (string = text === null ? 0 : objects.newString(text, Generation.Old)));
      if (string !== 0) heap.permanent.push(string);
    }
    return string;
  };
}

/** The MethodInfo of the method that declares a generic parameter, or null if a type does. */
export function declaringMethod({ objects, library }: LibraryParts, typeObject: number): number {
  const owner = objects.typeFromObject(typeObject).parameter?.owner;
  if (owner) return owner instanceof Method ? library.mirrors.method(owner) : 0;
  throw new ManagedError("System.InvalidOperationException", "DeclaringMethod can only be used on generic arguments");
}

/** The MethodBase that a type has for one of its generic definition's, or null. */
export function correspondingMethod(
  { objects, library: { mirrors } }: LibraryParts,
  self: number,
  generic: number,
): number {
  const { def } = mirrors.methodFrom(generic);
  const method = objects.typeFromObject(self).methods.find((other) => other.def === def);
  return method ? mirrors.method(method) : 0;
}

export const runtimeType = internalCalls("System.RuntimeType", (rt) => {
  const { objects, types, memory } = rt;
  const { mirrors } = rt.library;
  const of = (object: number): Type => objects.typeFromObject(object);

  return {
    GetGenericParameterPosition: (self: number) => of(self).parameter?.index ?? -1,
    GetGenericArgumentsInternal(self: number, asRuntimeTypes: boolean) {
      const { typeArgs } = of(self);
      return typeArgs.length > 0 ? mirrors.types(typeArgs, asRuntimeTypes ? "System.RuntimeType" : "System.Type") : 0;
    },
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
    make_array_type: (self: number, rank: number) => mirrors.type(arrayType(of(self), rank)),
    make_byref_type: (self: number) => mirrors.type(types.byrefTo(of(self))),
    GetCorrespondingInflatedMethod: (self: number, generic: number) => correspondingMethod(rt, self, generic),
    CreateInstanceInternal: (type: number) => (of(type).nullableOf ? 0 : objects.newObject(of(type))),
  };
});
