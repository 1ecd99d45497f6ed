// Method headers and marshalling descriptors, in the shapes of Mono's structs.
import type { GenericContext, TokenScope } from "../../../interp/types/definitions.ts";
import { bodyOf } from "../../../interp/types/details.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { type MarshalDescriptor, type MethodBody, NativeType } from "../../../metadata/index.ts";
import { Handle, type MonoClass, wrap } from "./handles.ts";
import type { Session } from "./session.ts";

export interface Header {
  readonly body: MethodBody;
  readonly scope: TokenScope;
  readonly context: GenericContext;
  locals(): readonly Type[];
}

export class MonoMethodHeader extends Handle<Header> {
  readonly kind = "MonoMethodHeader";

  /** @internal */
  protected override label({ body }: Header): string {
    return `${body.code.length} bytes`;
  }
}

export function headerOf(method: Method, session: Session): MonoMethodHeader | null {
  const body = bodyOf(method);
  const code = body && method.def.code();
  if (!body || !code) return null;
  const locals = (): Type[] => code.locals(method).map(({ type }) => type);
  return wrap(MonoMethodHeader, session, { body, scope: code.scope, context: method, locals });
}

export interface MonoArrayType {
  readonly eklass: MonoClass;
  readonly rank: number;
  readonly sizes: readonly number[];
  readonly lobounds: readonly number[];
}

export interface MonoMarshalSpec {
  /** A MONO_NATIVE constant. */
  readonly native: number;
  readonly data: {
    /** -1 stands for what is not given. */
    readonly array_data?: { readonly elem_type: number; readonly num_elem: number; readonly param_num: number };
    readonly custom_data?: { readonly custom_name: string; readonly cookie: string };
    readonly safearray_data?: { readonly elem_type: number };
  };
}

export function marshalSpec(descriptor: MarshalDescriptor): MonoMarshalSpec {
  const { nativeType: native, arraySubType = 0, sizeConst = -1, sizeParamIndex = -1 } = descriptor;
  switch (native) {
    case NativeType.LPArray:
    case NativeType.ByValArray:
    case NativeType.ByValTStr:
      return {
        native,
        data: { array_data: { elem_type: arraySubType, num_elem: sizeConst, param_num: sizeParamIndex } },
      };
    case NativeType.CustomMarshaler:
      return {
        native,
        data: { custom_data: { custom_name: descriptor.marshalType ?? "", cookie: descriptor.marshalCookie ?? "" } },
      };
    case NativeType.SafeArray:
      return { native, data: { safearray_data: { elem_type: descriptor.safeArraySubType ?? 0 } } };
    default:
      return { native, data: {} };
  }
}
