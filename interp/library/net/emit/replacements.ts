// The bodies of the replacements that net/replaced.ts lists for System.Reflection.Emit.
import { FieldAttributes } from "../../../../metadata/index.ts";
import { argumentNull, ManagedError } from "../../../errors.ts";
import { call, type Steps } from "../../../execute/steps.ts";
import type { Type } from "../../../types/type.ts";
import { bytesAt } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { Builder } from "../../common/emit/builder.ts";
import { encodedPartsOf } from "../../common/emit/dynamic-method.ts";
import type { EncodedParts } from "../../common/emit/emitted-code.ts";
import { encodeHelper } from "../../common/emit/signature-helper.ts";
import { fromHandle } from "../../common/mirrors.ts";
import type { NativeTable } from "../../common/native-tables.ts";

export function dynamicIlInfo(rt: LibraryParts): NativeTable {
  const { objects, types, library } = rt;
  const methodOf = (info: number): Builder => new Builder(rt, info).child("method")!;
  const addReference = (info: number, object: number): Steps<number> =>
    call(methodOf(info).type.method("AddRef"), methodOf(info).address, object);
  const setter = (part: keyof EncodedParts, sizeName: string, pointerName: string) => {
    const set = (info: number, bytes: Uint8Array): void => void (encodedPartsOf(methodOf(info))[part] = bytes.slice());
    return (info: number, source: number, size?: number): void => {
      if (size === undefined) return set(info, source ? objects.bytesOf(source) : new Uint8Array());
      if (size < 0) throw new ManagedError("System.ArgumentOutOfRangeException", sizeName);
      if (size > 0 && source === 0) throw argumentNull(pointerName);
      set(info, bytesAt(rt, source, size));
    };
  };
  const ownerIn = (handle: number): Type => fromHandle(types.types, rt.memory.word(handle));
  return {
    SetLocalSignature: setter("locals", "signatureSize", "localSignature"),
    SetExceptions: setter("exceptions", "exceptionsSize", "exceptions"),
    "GetTokenFor(Byte[])": addReference,
    "GetTokenFor(RuntimeMethodHandle,RuntimeTypeHandle)"(info: number, handle: number, context: number) {
      const { def, methodArgs } = fromHandle(types.methods, rt.memory.word(handle));
      const method = ownerIn(context).methodFor(def);
      return addReference(
        info,
        library.mirrors.method(methodArgs.length > 0 ? method.instantiate(methodArgs) : method),
      );
    },
    "GetTokenFor(RuntimeFieldHandle,RuntimeTypeHandle)"(info: number, handle: number, context: number) {
      const { def } = fromHandle(types.fields, rt.memory.word(handle));
      return addReference(info, library.mirrors.field(ownerIn(context).fieldFor(def)));
    },
  };
}

/** By SignatureHelper.SignatureHelperType. */
const helperKinds = ["Field", "Locals", "Method"] as const;

export const signatureHelper = (rt: LibraryParts): NativeTable => ({
  GetSignature(self: number) {
    const helper = new Builder(rt, self);
    return rt.objects.newBytes(encodeHelper(helper, helperKinds[helper.word("type")]));
  },
});

export const dynamicMethodDelegates = ({ objects }: LibraryParts): NativeTable => ({
  "CreateDelegate(Type)": (self: number, type: number) =>
    call(objects.typeOf(self).method("CreateDelegate", 2), self, type, 0),
});

export const invokeMethods = ({ objects, library }: LibraryParts): NativeTable => ({
  GetDelegateInvokeMethod(type: number) {
    const invoke = objects.typeFromObject(type).findMethod("Invoke");
    return invoke ? library.mirrors.method(invoke) : 0;
  },
});

export function runtimeFeature({ types }: LibraryParts): NativeTable {
  const type = types.core("System.Runtime.CompilerServices.RuntimeFeature");
  const hasDynamicCode = (): Steps<number> => call(type.method("get_IsDynamicCodeSupported"));
  return {
    get_IsDynamicCodeCompiled: hasDynamicCode,
    IsSupported(feature: string | null) {
      if (feature === "IsDynamicCodeSupported" || feature === "IsDynamicCodeCompiled") return hasDynamicCode();
      // The class has a constant for each of the other features, named as its value.
      return type.fields.some(({ name, def }) => name === feature && def.flags & FieldAttributes.Literal);
    },
  };
}

export const dynamicInvocation = ({ objects, types, library }: LibraryParts): NativeTable => ({
  DynamicInvokeImpl(self: number, args: number) {
    const invoke = library.mirrors.method(objects.typeOf(self).method("Invoke"));
    return call(types.core("System.Reflection.MethodBase").method("Invoke", 2), invoke, self, args);
  },
});
