// Delegates as unmanaged functions, and the reverse. The function has the unmanaged forms of the delegate's parameters,
// so that a `byte*` on one side is a string on the other.
import { ByteReader, ElementType, type MarshalDescriptor, NativeType } from "../../../../metadata/index.ts";
import { raw } from "../../../execute/natives.ts";
import { call, type Steps } from "../../../execute/steps.ts";
import type { RawValue } from "../../../objects/objects.ts";
import { attributesOf, marshalOf } from "../../../types/annotations.ts";
import type { Signature } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import { signatureOf } from "../../../types/synthetic.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { hasLayout, type Marshaller } from "../../common/marshal/marshaller.ts";
import { textEncoding } from "../../common/marshal/native-forms.ts";
import { refusal } from "../../common/refusals.ts";

/** How an argument or a result crosses. */
export interface Crossing {
  readonly nativeType: Type;
  toNative(managed: RawValue): unknown;
  fromNative(native: RawValue): unknown;
  /** Frees what `toNative` allocated. */
  free?(native: number): void;
}

const same = (value: RawValue): RawValue => value;
const unicodeCharSet = 3;

/** Whether the type's UnmanagedFunctionPointerAttribute asks for UTF-16. */
function isWide({ def }: Type): boolean {
  const attribute = attributesOf(def!.module, def!).find(
    ({ method }) => method().owner.name === "UnmanagedFunctionPointerAttribute",
  );
  if (!attribute) return false;
  // The named arguments follow the prolog and the calling convention. All are Booleans but CharSet, an enum.
  const reader = new ByteReader(attribute.blob.subarray(6));
  for (let count = reader.u16(); count > 0; count--) {
    reader.skip(1);
    const isEnum = reader.u8() === ElementType.Enum;
    if (isEnum) reader.serString();
    reader.serString();
    if (isEnum) return reader.i32() === unicodeCharSet;
    reader.skip(1);
  }
  return false;
}

// A list of crossings has the result's first, and then each parameter's.
export const convertNothing = (crossings: readonly Crossing[]): boolean =>
  crossings.every(({ toNative }) => toNative === same);

export function unmanagedSignature(crossings: readonly Crossing[]): Signature {
  const [returnType, ...params] = crossings.map(({ nativeType }) => nativeType);
  return signatureOf(false, returnType, params);
}

export function* callUnmanaged(
  target: Method,
  [result, ...params]: readonly Crossing[],
  args: readonly RawValue[],
): Steps<unknown> {
  const converted: unknown[] = [];
  try {
    params.forEach((param, i) => converted.push(param.toNative(args[i])));
    const returned = yield* call<RawValue>(target, ...converted);
    const value = result.fromNative(returned);
    result.free?.(returned as number);
    return value;
  } finally {
    converted.forEach((native, i) => params[i].free?.(native as number));
  }
}

export class Callbacks {
  private readonly known = new Map<Type, readonly Crossing[]>();

  constructor(
    private readonly rt: LibraryParts,
    private readonly marshaller: Marshaller,
  ) {}

  /** 0 for null. */
  pointerTo(delegate: number): number {
    const { objects, library } = this.rt;
    if (delegate === 0) return 0;
    const type = objects.typeOf(delegate);
    const crossings = this.crossingsOf(type);
    const [result, ...params] = crossings;
    const invoke = type.method("Invoke");
    return library.functionPointers.pointerTo(delegate, {
      signature: unmanagedSignature(crossings),
      *call(target, args) {
        const converted = params.map((param, i) => param.fromNative(args[i]));
        return result.toNative(yield* call<RawValue>(invoke, target, ...converted));
      },
    });
  }

  /** 0 for 0. */
  delegateFor(pointer: number, type: Type): number {
    const { objects, types, wrappers, natives, library } = this.rt;
    const pointers = library.functionPointers;
    const target = types.methods[pointer];
    if (!target || objects.isInstance(pointers.delegateAt(pointer), type)) return pointers.delegateFor(pointer, type);
    const crossings = this.crossingsOf(type);
    if (convertNothing(crossings)) return pointers.delegateFor(pointer, type);
    const { signature } = type.method("Invoke");
    const method = wrappers.make(`marshal${type.id}`, target, { ...signature, hasThis: false });
    method.wrapped = undefined;
    const forward = (...args: RawValue[]): Steps<unknown> => callUnmanaged(target, crossings, args);
    natives.provide(method, raw(forward));
    return pointers.delegateFor(pointer, type, method);
  }

  private crossingsOf(type: Type): readonly Crossing[] {
    let crossings = this.known.get(type);
    if (!crossings) {
      const { signature, def } = type.method("Invoke");
      crossings = [signature.returnType, ...signature.params].map((passed, position) => {
        const parameter = def.parameter?.(position);
        return this.crossing(passed, parameter && marshalOf(type.module, parameter), isWide(type));
      });
      this.known.set(type, crossings);
    }
    return crossings;
  }

  crossing(type: Type, given: MarshalDescriptor | undefined, isWide: boolean): Crossing {
    const { rt } = this;
    const { types, objects } = rt;
    const asWord = (toNative: (value: number) => unknown, fromNative: (word: number) => unknown): Crossing => ({
      nativeType: types.intPtr,
      toNative,
      fromNative,
    });
    if (type === types.string) {
      const nativeType = given?.nativeType === NativeType.LPTStr ? NativeType.LPWStr : given?.nativeType;
      const { allocate, read, free } = textEncoding(rt, nativeType, isWide);
      return { ...asWord((string) => allocate(objects.readString(string)), read), free };
    }
    if (type.isDelegate) {
      return asWord(
        (delegate) => this.pointerTo(delegate),
        (pointer) => this.delegateFor(pointer, type),
      );
    }
    if (type.primitive === ElementType.Boolean) {
      const unused = 32 - 8 * this.marshaller.formOf(type, given).size;
      return asWord(Number, (word) => word << unused !== 0);
    }
    if (type.primitive === ElementType.Char || this.isBlittable(type.kind === "byref" ? type.element! : type))
      return { nativeType: type, toNative: same, fromNative: same };
    // The pointer may still be turned back into its delegate, so only a call is refused.
    const refuse = refusal(`marshalling ${type} in a call through a function pointer`);
    return { nativeType: type, toNative: refuse, fromNative: refuse };
  }

  private isBlittable(type: Type): boolean {
    if (type.storage === "ref" || (type.storage === "struct" && !hasLayout(type))) return false;
    return type.storage === "void" || this.marshaller.formOf(type).isBlittable;
  }
}
