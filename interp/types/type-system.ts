import { ElementType } from "../../metadata/index.ts";
import { InternalError, spoiled, typeLoadError } from "../errors.ts";
import { makeArrayMethods } from "./array-methods.ts";
import type { Assembly, GenericContext, Signature } from "./definitions.ts";
import type { TypeEvents } from "./events.ts";
import type { Field } from "./field.ts";
import type { LibraryTypes, WellKnown } from "./library.ts";
import type { Method } from "./method.ts";
import { Type, type TypeKind } from "./type.ts";

/** The classes of the System namespace that signatures name by an element type alone. */
export const primitiveElements: Readonly<Record<string, number>> = {
  Void: ElementType.Void,
  Boolean: ElementType.Boolean,
  Char: ElementType.Char,
  SByte: ElementType.I1,
  Byte: ElementType.U1,
  Int16: ElementType.I2,
  UInt16: ElementType.U2,
  Int32: ElementType.I4,
  UInt32: ElementType.U4,
  Int64: ElementType.I8,
  UInt64: ElementType.U8,
  Single: ElementType.R4,
  Double: ElementType.R8,
  String: ElementType.String,
  TypedReference: ElementType.TypedByRef,
  IntPtr: ElementType.I,
  UIntPtr: ElementType.U,
  Object: ElementType.Object,
};

const vectorInterfaceNames = ["IList", "ICollection", "IEnumerable", "IReadOnlyList", "IReadOnlyCollection"];

/** Makes and interns the types of one runtime. */
export class TypeSystem {
  /** By id. Nothing has id 0, so that a null handle stays null. */
  readonly types = new Array<Type>(1);
  readonly methods = new Array<Method>(1);
  readonly fields = new Array<Field>(1);
  library!: LibraryTypes;
  known!: WellKnown;
  corlib!: Assembly;
  object!: Type;
  string!: Type;
  void!: Type;
  int32!: Type;
  intPtr!: Type;
  valueType!: Type;
  enum!: Type;
  array!: Type;
  nullable!: Type;
  multicastDelegate!: Type;
  /** How many are being laid out, each inside the last. */
  structsInLayout = 0;
  private readonly primitives: Type[] = [];
  private readonly byName = new Map<string, Type>();
  private readonly functionPointers = new Map<string, Type>();
  private readonly methodsOfArrays = new Map<Type, readonly Method[]>();

  constructor(readonly events: TypeEvents) {}

  /** For a type's id read from linear memory, where unsafe code may have put anything. */
  typeWithId(id: number): Type {
    return this.types[id] ?? spoiled("a type");
  }

  /** For a method's id read from linear memory. */
  methodWithId(id: number): Method {
    return this.methods[id] ?? spoiled("a method");
  }

  setCorlib(corlib: Assembly, library: LibraryTypes): void {
    this.corlib = corlib;
    this.library = library;
    this.known = library.known;
    for (const [name, element] of Object.entries(primitiveElements))
      this.primitives[element] = this.core(`System.${name}`);
    this.object = this.primitive(ElementType.Object);
    this.string = this.primitive(ElementType.String);
    this.void = this.primitive(ElementType.Void);
    this.int32 = this.primitive(ElementType.I4);
    this.intPtr = this.primitive(ElementType.I);
    this.valueType = this.core("System.ValueType");
    this.enum = this.core("System.Enum");
    this.array = this.core("System.Array");
    this.nullable = this.core("System.Nullable`1");
    this.multicastDelegate = this.core("System.MulticastDelegate");
  }

  primitive(element: number): Type {
    return this.primitives[element];
  }

  /** A type of the core library, by a name such as "System.Environment+SpecialFolder". */
  core(fullName: string): Type {
    const type = this.findCore(fullName);
    if (!type) throw new InternalError(`The class library has no ${fullName}`);
    return type;
  }

  findCore(fullName: string): Type | undefined {
    let type = this.byName.get(fullName);
    if (type) return type;
    const [outermost, ...nested] = fullName.split("+");
    const dot = outermost.lastIndexOf(".");
    type = this.corlib.findType(outermost.slice(0, Math.max(dot, 0)), outermost.slice(dot + 1));
    for (const name of nested) type = type?.def!.nested().find((inner) => inner.name === name);
    if (type) this.byName.set(fullName, type);
    return type;
  }

  vectorOf(element: Type): Type {
    return this.derive(element, "szarray", 1, -1);
  }

  /** An array with bounds. Of rank 1, it is not the same as a vector. */
  arrayOf(element: Type, rank: number): Type {
    return this.derive(element, "array", rank, -3 - rank);
  }

  pointerTo(element: Type): Type {
    return this.derive(element, "ptr", 0, -2);
  }

  byrefTo(element: Type): Type {
    return this.derive(element, "byref", 0, -3);
  }

  private derive(element: Type, kind: TypeKind, rank: number, key: number): Type {
    let type = (element.derived ??= new Map()).get(key);
    if (type) return type;
    if (rank > 0 && (element.kind === "byref" || element === this.void)) {
      throw typeLoadError(`Could not create an array of ${element}.`);
    }
    element.derived.set(key, (type = new Type(this, kind, { element, rank })));
    return type;
  }

  functionPointer(signature: Signature): Type {
    const key = [
      signature.callingConvention,
      signature.returnType.id,
      ...signature.params.map((type) => type.id),
    ].join();
    let type = this.functionPointers.get(key);
    if (!type) this.functionPointers.set(key, (type = new Type(this, "fnptr", { signature })));
    return type;
  }

  instantiate(generic: Type, args: readonly Type[]): Type {
    const key = args.length === 1 ? args[0].id : args.map((arg) => arg.id).join();
    let type = (generic.derived ??= new Map()).get(key);
    if (type) return type;
    const parameters = generic.typeArgs;
    if (generic.definition !== generic || args.length !== parameters.length) {
      throw typeLoadError(`${generic} does not take ${args.length} type arguments.`);
    }
    const isItself = args.every((arg, i) => arg === parameters[i]);
    type = isItself ? generic : new Type(this, "class", { def: generic.def, generic, args });
    generic.derived.set(key, type);
    return type;
  }

  /** Replaces generic parameters by position. Those that the context lacks stay. */
  substitute(type: Type, context: GenericContext): Type {
    switch (type.kind) {
      case "var":
        return context.typeArgs[type.parameter!.index] ?? type;
      case "mvar":
        return context.methodArgs[type.parameter!.index] ?? type;
      case "class":
        return type.typeArgs.length === 0
          ? type
          : this.instantiate(type.definition, this.substituteAll(type.typeArgs, context));
      case "szarray":
        return this.vectorOf(this.substitute(type.element!, context));
      case "array":
        return this.arrayOf(this.substitute(type.element!, context), type.rank);
      case "ptr":
        return this.pointerTo(this.substitute(type.element!, context));
      case "byref":
        return this.byrefTo(this.substitute(type.element!, context));
      case "fnptr":
        return this.functionPointer(this.substituteSignature(type.signature!, context));
    }
  }

  substituteAll(types: readonly Type[], context: GenericContext): Type[] {
    return types.map((type) => this.substitute(type, context));
  }

  substituteSignature(signature: Signature, context: GenericContext): Signature {
    return {
      hasThis: signature.hasThis,
      callingConvention: signature.callingConvention,
      returnType: this.substitute(signature.returnType, context),
      params: this.substituteAll(signature.params, context),
    };
  }

  /** The generic interfaces that the runtime gives to a vector. */
  vectorInterfaces(element: Type): Type[] {
    if (element.kind === "ptr" || element.kind === "fnptr") return [];
    return vectorInterfaceNames.map((name) =>
      this.instantiate(this.core(`System.Collections.Generic.${name}\`1`), [element]),
    );
  }

  arrayMethods(array: Type): readonly Method[] {
    let methods = this.methodsOfArrays.get(array);
    if (!methods) this.methodsOfArrays.set(array, (methods = makeArrayMethods(array)));
    return methods;
  }
}

export function sameSignature(a: Signature, b: Signature): boolean {
  return (
    a.hasThis === b.hasThis &&
    a.returnType === b.returnType &&
    a.params.length === b.params.length &&
    a.params.every((type, i) => type === b.params[i])
  );
}
