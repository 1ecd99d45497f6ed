// What the type system needs to know of a definition, whether it comes from an image, from System.Reflection.Emit or
// from the runtime itself. Types that a definition gives are open: they mention its own generic parameters.
import type {
  AssemblyName,
  ConstantValue,
  ExceptionClause,
  Image,
  Instruction,
  MarshalDescriptor,
  MethodBody,
} from "../../metadata/index.ts";
import type { Field } from "./field.ts";
import type { Method } from "./method.ts";
import type { Type } from "./type.ts";

/** Of `<Module>`, which holds a module's global fields and methods. */
export const globalTypeToken = 0x02000001;

export interface GenericContext {
  readonly typeArgs: readonly Type[];
  readonly methodArgs: readonly Type[];
}

export const noContext: GenericContext = { typeArgs: [], methodArgs: [] };

/** Custom modifiers are left out. */
export interface Signature {
  readonly hasThis: boolean;
  readonly callingConvention: number;
  readonly returnType: Type;
  /** Without `this`. */
  readonly params: readonly Type[];
}

/** Gives meaning to the tokens in a method's code. */
export interface TokenScope {
  resolveType(token: number, context: GenericContext): Type;
  resolveMethod(token: number, context: GenericContext): Method;
  resolveField(token: number, context: GenericContext): Field;
  resolveMember(token: number, context: GenericContext): Type | Method | Field;
  resolveSignature(token: number, context: GenericContext): Signature;
  resolveString(token: number): string;
  /** The types of the extra arguments that a call of a vararg method passes. */
  resolveVarargs(token: number, context: GenericContext): readonly Type[];
}

/** What only reflection asks about. An image's definitions leave these hooks out, and annotations.ts reads their tables. */
export interface Described {
  attributes?(): readonly AttributeDefinition[];
  constant?(): Constant | undefined;
  marshal?(): MarshalDescriptor | undefined;
}

export interface AttributeDefinition {
  /** Its constructor. */
  method(): Method;
  /** Its arguments: ECMA-335 II.23.3. */
  readonly blob: Uint8Array;
}

export interface Constant {
  /** An `ElementType`. */
  readonly element: number;
  readonly value: ConstantValue;
}

export interface CustomModifier {
  readonly required: boolean;
  readonly type: Type;
}

export interface ParameterDefinition extends Described {
  readonly token: number;
  readonly name: string | null;
  readonly flags: number;
}

export interface PropertyDefinition extends Described {
  readonly token: number;
  readonly name: string;
  readonly flags: number;
  readonly getter: MethodDefinition | undefined;
  readonly setter: MethodDefinition | undefined;
  readonly others: readonly MethodDefinition[];
  /** As declared, whatever the accessors take and give. */
  type(context: GenericContext): Type;
}

export interface EventDefinition extends Described {
  readonly token: number;
  readonly name: string;
  readonly flags: number;
  readonly add: MethodDefinition | undefined;
  readonly remove: MethodDefinition | undefined;
  readonly raise: MethodDefinition | undefined;
  readonly others: readonly MethodDefinition[];
}

export interface Assembly extends Described {
  readonly name: AssemblyName;
  /** "" if it did not come from a file. */
  readonly location: string;
  readonly mainModule: Module;
  /** Whether its handlers see a thrown object that is no Exception inside a RuntimeWrappedException. */
  readonly wrapsNonExceptions: boolean;
  modules(): readonly Module[];
  /** A top-level type, which may have been forwarded to another assembly. */
  findType(namespace: string, name: string): Type | undefined;
}

export interface Module extends TokenScope, Described {
  readonly assembly: Assembly;
  readonly name: string;
  /** Undefined for a dynamic module. */
  readonly image: Image | undefined;
  findType(namespace: string, name: string): Type | undefined;
  /** Nested types too, with `<Module>` first. */
  types(): readonly Type[];
}

export interface GenericParameter extends Described {
  readonly name: string;
  readonly index: number;
  readonly flags: number;
  readonly token: number;
  readonly owner: Type | Method;
  constraints(): readonly Type[];
}

/** A MethodImpl row. */
export interface Override {
  /** The declaration's name, which is cheaper to get than the declaration. */
  readonly name: string;
  /** The declaration's owner, where that is cheaper too. */
  declaringType?(): Type;
  declaration(): Method;
  body(): Method;
  /** Whether the body has PreserveBaseOverridesAttribute. */
  preservesBase?(): boolean;
}

export interface TypeDefinition extends Described {
  readonly module: Module;
  readonly token: number;
  readonly name: string;
  readonly namespace: string;
  readonly flags: number;
  /** Types of kind "var". */
  genericParameters(): readonly Type[];
  enclosing(): Type | undefined;
  nested(): readonly Type[];
  parent(): Type | undefined;
  interfaces(): readonly Type[];
  fields(): readonly FieldDefinition[];
  readonly methodCount: number;
  methods(): readonly MethodDefinition[];
  methodsNamed(name: string): readonly MethodDefinition[];
  overrides(): readonly Override[];
  /** 0 for what is not given. */
  explicitLayout(): { readonly packing: number; readonly size: number };
  /** How many times InlineArrayAttribute repeats its one field. */
  inlineLength?(): number | undefined;
  /** Given where it is known without loading the classes of its attributes. */
  isByRefLike?(): boolean;
  properties?(): readonly PropertyDefinition[];
  events?(): readonly EventDefinition[];
}

export interface FieldDefinition extends Described {
  readonly token: number;
  readonly name: string;
  readonly flags: number;
  type(): Type;
  /** True if it is known to hold an object reference. Saves loading its type. */
  isReference(): boolean;
  isThreadStatic(): boolean;
  explicitOffset(): number | undefined;
  /** The bytes at the field's RVA. */
  initialData(size: number): Uint8Array | undefined;
  modifiers?(context: GenericContext): readonly CustomModifier[];
}

/**
 * Where a method comes from. A "dynamic" one was emitted by the program. A "wrapper" is the runtime's own, and is hidden
 * from stack traces and profilers.
 */
export type MethodOrigin = "image" | "dynamic" | "wrapper";

export interface MethodDefinition extends Described {
  readonly origin: MethodOrigin;
  readonly token: number;
  readonly name: string;
  readonly flags: number;
  readonly implFlags: number;
  /** Its position among its type's methods; 0 if its type does not list it. */
  readonly index: number;
  /** Given where it is known without loading the types of the signature. */
  readonly parameterCount?: number;
  /** Types of kind "mvar". */
  genericParameters(): readonly Type[];
  signature(): Signature;
  /** Undefined if it has no IL. */
  code(): MethodCode | undefined;
  /** Where a P/Invoke leads. */
  nativeImport(): NativeImport | undefined;
  /** Position 0 is the return value, here and in `modifiers`. */
  parameter?(position: number): ParameterDefinition | undefined;
  modifiers?(position: number, context: GenericContext): readonly CustomModifier[];
  /** Its IL as bytes. */
  body?(): MethodBody | undefined;
}

export interface NativeImport {
  readonly library: string;
  readonly entryPoint: string;
  readonly flags: number;
}

export interface Local {
  readonly type: Type;
  readonly pinned: boolean;
}

/** What an instruction of rewritten code stands for. */
export interface Provenance {
  /** In the method's own IL. */
  readonly ilOffset: number;
  /** Whether the runtime added it at that place. */
  readonly isAdded: boolean;
}

export interface MethodCode {
  readonly scope: TokenScope;
  readonly instructions: readonly Instruction[];
  readonly clauses: readonly ExceptionClause[];
  /** For each instruction, where the runtime has rewritten a method's IL and so changed its offsets. */
  readonly provenance?: readonly Provenance[];
  locals(context: GenericContext): readonly Local[];
}
