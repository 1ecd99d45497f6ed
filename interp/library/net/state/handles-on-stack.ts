// .NET's internal calls pass types, assemblies and objects inside small structs. These are unwrapped here, by the managed
// signature, so that a function looks the same for either class library:
// - A QCallTypeHandle or QCallAssembly arrives as the object that it was made from, and so does an ObjectHandleOnStack.
// - An ObjectHandleOnStack for a result arrives as the address of its variable. If it is the only one and the method is
//   void, it does not arrive at all, and takes what the function returns.
import { isSteps, type NativeFunction } from "../../../execute/natives.ts";
import type { Steps } from "../../../execute/steps.ts";
import type { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../../common/class-library.ts";

const resultNames = new Set(["res", "module", "out_method", "out_file"]);
const wrapperNames = new Set(["QCallTypeHandle", "QCallAssembly", "ObjectHandleOnStack"]);

export function unwrappingHandles(rt: LibraryParts, method: Method, implementation: NativeFunction): NativeFunction {
  const { hasThis, params, returnType } = method.signature;
  if (!params.some(({ name }) => wrapperNames.has(name))) return implementation;
  const { memory, objects, types } = rt;
  const first = Number(hasThis);
  const isResult = params.map(
    ({ name }, i) => name === "ObjectHandleOnStack" && resultNames.has(method.def.parameter?.(i + 1)?.name ?? ""),
  );
  const isReturned = returnType.storage === "void" && isResult.filter(Boolean).length === 1;
  const resultAt = isReturned ? first + isResult.indexOf(true) : -1;
  const unwrappers = params.map(({ name }, i): ((struct: number) => number) | undefined => {
    if (name === "QCallTypeHandle") {
      return (struct) => {
        const id = memory.word(struct + 4);
        return id && objects.typeObject(types.typeWithId(id));
      };
    }
    if (isResult[i]) return (struct) => memory.word(struct);
    return wrapperNames.has(name) ? (struct) => memory.word(memory.word(struct)) : undefined;
  });

  function* storeLater(slot: number, steps: Steps<unknown>): Steps {
    memory.storeReference(slot, objects.reference(yield* steps));
  }

  const unwrapping = (...args: unknown[]): unknown => {
    for (let i = 0; i < unwrappers.length; i++) {
      const unwrap = unwrappers[i];
      if (unwrap) args[first + i] = unwrap(args[first + i] as number);
    }
    const slot = isReturned ? (args.splice(resultAt, 1)[0] as number) : 0;
    const result = implementation(...(args as never[]));
    if (!isReturned) return result;
    return isSteps(result) ? storeLater(slot, result) : memory.storeReference(slot, objects.reference(result));
  };
  return Object.assign(unwrapping, implementation);
}
