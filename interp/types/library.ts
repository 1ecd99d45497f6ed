// What the type system asks of a class library.
import type { Assembly } from "./definitions.ts";
import type { Field } from "./field.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

/** The types and fields that the runtime shares with a class library, under names of the runtime's own. */
export interface WellKnown {
  /** The class of the System.Type objects that the runtime makes. */
  readonly runtimeType: Type;
  /** The field of a System.Type that holds its type's id. */
  readonly typeHandle: Field;
  /** The key and value of a weak table. The collector treats arrays of it specially. */
  readonly ephemeron: Type;
  /** Fields of the definition Nullable<T>. */
  readonly nullableHasValue: Field;
  readonly nullableValue: Field;
  /** A TypedReference holds its type's id twice, as a handle and as a word, and then an address. */
  readonly typedReferenceHandle: Field;
  readonly typedReferenceType: Field;
  readonly typedReferenceValue: Field;
  /** The ids of the method that a call of a delegate enters, and of the one that it was made for. */
  readonly delegateCode: Field;
  readonly delegateMethod: Field;
  readonly delegateTarget: Field;
  /** The array of delegates that a multicast one calls. */
  readonly delegateList: Field;
  readonly exceptionMessage: Field;
  readonly exceptionResult: Field;
  readonly exceptionInner: Field;
  /** The positions that an exception has passed, and the library's text for them. */
  readonly exceptionTrace: Field;
  readonly exceptionTraceText: Field;
}

export interface LibraryTypes {
  /** Each member is looked up, and so checked, when it is first used. */
  readonly known: WellKnown;
  /** The bytes that the library wants after the fields of a class's objects. */
  hiddenBytes(type: Type): number;
  /** Whether the rules of soundness.ts hold for an assembly's types, and for those that its code mentions. */
  checksSoundness(assembly: Assembly): boolean;
  /** Whether the library puts objects of other classes in variables of this sealed one. */
  hasStandIns(type: Type): boolean;
  /** What a vector does for a method of one of its generic interfaces. */
  vectorMethod(interfaceMethod: Method): Method;
}

/** The fields of one instance of Nullable<T>. */
export function nullableFields(type: Type): { readonly hasValue: Field; readonly value: Field } {
  const { nullableHasValue, nullableValue } = type.system.known;
  return { hasValue: type.fieldFor(nullableHasValue.def), value: type.fieldFor(nullableValue.def) };
}
