// `calli` with an unmanaged signature converts its arguments and result as a delegate without attributes does.
import { ElementType } from "../../../../metadata/index.ts";
import { ManagedError, notSupported } from "../../../errors.ts";
import { functionAt } from "../../../execute/helpers.ts";
import { raw } from "../../../execute/natives.ts";
import type { Steps } from "../../../execute/steps.ts";
import type { RawValue } from "../../../objects/objects.ts";
import { assemblyAttributes } from "../../../types/annotations.ts";
import type { Signature } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import { signatureOf } from "../../../types/synthetic.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { callUnmanaged, convertNothing, unmanagedSignature } from "./callbacks.ts";
import { NetMarshaller } from "./marshaller.ts";

const isPlain = ({ storage, kind, primitive }: Type): boolean =>
  storage !== "ref" && storage !== "struct" && kind !== "byref" && primitive !== ElementType.Boolean;

const disablesMarshalling = ({ module }: Method): boolean =>
  assemblyAttributes(module.assembly).some(
    ({ method }) => method().owner.name === "DisableRuntimeMarshallingAttribute",
  );

/** See `LibraryTranslation.marshallerFor`. */
export function marshallerForCalli(rt: LibraryParts, signature: Signature, caller: Method): Method | undefined {
  const { types, wrappers, natives, code } = rt;
  const { hasThis, returnType, params } = signature;
  const passed = [returnType, ...params];
  if (passed.every(isPlain)) return undefined;
  if (disablesMarshalling(caller)) {
    if (!passed.some(({ storage }) => storage === "ref")) return undefined;
    throw new ManagedError(
      "System.Runtime.InteropServices.MarshalDirectiveException",
      "Cannot marshal managed types when the runtime marshalling system is disabled.",
    );
  }
  const { callbacks } = new NetMarshaller(rt);
  const crossings = passed.map((type) => callbacks.crossing(type, undefined, false));
  if (convertNothing(crossings)) return undefined;
  if (hasThis) throw notSupported("marshalling in a calli that passes `this`");
  const shape = code.shapes.of(unmanagedSignature(crossings));
  const name = `calli${passed.map(({ id }) => id).join("_")}`;
  const method = wrappers.make(name, caller, signatureOf(false, returnType, [...params, types.intPtr]));
  method.wrapped = undefined;
  const forward = (...args: RawValue[]): Steps<unknown> =>
    callUnmanaged(functionAt(rt, args.at(-1) as number, shape.id), crossings, args);
  natives.provide(method, raw(forward));
  return method;
}
