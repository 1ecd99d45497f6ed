// Method headers and marshalling descriptors, in the shapes of Mono's structs.
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { type MarshalDescriptor, NativeType } from "../../../metadata/index.ts";
import { MonoMethodHeader } from "./handle-kinds.ts";
import type { Session } from "./session.ts";
import type { MonoMarshalSpec } from "./types.ts";
import { fresh } from "./wrapping.ts";

export function headerOf(method: Method, session: Session): MonoMethodHeader | null {
  const body = method.def.body?.();
  const code = body && method.def.code();
  if (!body || !code) return null;
  const locals = (): Type[] => code.locals(method).map(({ type }) => type);
  return fresh(MonoMethodHeader, session, { body, scope: code.scope, context: method, locals });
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
