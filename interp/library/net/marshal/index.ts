// The internal calls of System.Runtime.InteropServices.
import { MethodAttributes } from "../../../../metadata/index.ts";
import { argumentError, argumentNull, ManagedError } from "../../../errors.ts";
import { missingNative } from "../../../execute/natives.ts";
import type { Type } from "../../../types/type.ts";
import { safeStrings } from "../../common/marshal/safe-strings.ts";
import { Structures } from "../../common/marshal/structures.ts";
import { internalCalls, type NativeGroup } from "../../common/native-tables.ts";
import { refusing } from "../../common/refusals.ts";
import type { NetParts } from "../state/parts.ts";
import { alignedMemory } from "./aligned-memory.ts";
import { NetMarshaller } from "./marshaller.ts";

const marshal = internalCalls("System.Runtime.InteropServices.Marshal", (rt) => {
  const { objects, natives, loader } = rt;
  const marshaller = new NetMarshaller(rt);
  const structures = new Structures(rt, marshaller);
  const refuseGeneric = (type: Type, parameter: string, noun: string): void => {
    if (type.typeArgs.length > 0) throw argumentError(`The specified ${noun}.`, parameter);
  };
  return {
    SizeOfHelper(object: number) {
      const type = objects.typeFromObject(object);
      if (type === rt.types.void) return 1;
      if (type.kind === "byref" || type.parameter) throw marshaller.cannotMarshal(type);
      return structures.formOf(type).size;
    },
    OffsetOf(object: number, name: string | null) {
      const type = structures.typeAt(object, "t");
      if (name === null) throw argumentNull("fieldName");
      const offset = type.findField(name) && structures.offsetOf(type, name);
      if (offset !== undefined) return offset;
      throw argumentError(`Field passed in is not a marshaled member of the type '${type}'.`, "fieldName");
    },
    StructureToPtr(object: number, address: number, deletesOld: boolean) {
      if (object === 0 || address === 0) throw argumentNull(address === 0 ? "ptr" : "structure");
      refuseGeneric(objects.typeOf(object), "structure", "object must not be an instance of a generic type");
      structures.write(object, address, deletesOld);
    },
    PtrToStructureHelper: (address: number, object: number, allowsValues: boolean) =>
      structures.read(address, object, allowsValues),
    DestroyStructure(address: number, object: number) {
      if (address === 0) throw argumentNull("ptr");
      const type = structures.typeAt(object, "structuretype");
      refuseGeneric(type, "structuretype", "Type must not be a generic type");
      structures.formAt(type, address, "structuretype").destroy?.(address);
    },
    GetFunctionPointerForDelegateInternal(delegate: number) {
      refuseGeneric(objects.typeOf(delegate), "delegate", "Type must not be a generic type");
      return marshaller.callbacks.pointerTo(delegate);
    },
    GetDelegateForFunctionPointerInternal: (type: number, pointer: number) =>
      marshaller.callbacks.delegateFor(pointer, objects.typeFromObject(type)),
    PrelinkInternal(object: number) {
      const method = rt.library.mirrors.methodFrom(object);
      if (method.def.flags & MethodAttributes.PinvokeImpl && !natives.find(method))
        throw missingNative(method, loader.ships(method.module.assembly));
    },
  };
});

/** Fails as dotnet does without the file, so that a program which can do without a native library goes on. */
function loadNothing(name: string, throwsOnError: boolean): number {
  if (!throwsOnError) return 0;
  throw new ManagedError(
    "System.DllNotFoundException",
    `Unable to load shared library '${name}': cilvm does not support native libraries.`,
  );
}

// The only handle that a program can hold is that of the main program, which exports nothing.
const nativeLibraries = internalCalls("System.Runtime.InteropServices.NativeLibrary", {
  LoadFromPath: loadNothing,
  LoadByName: (name: string, _assembly: number, _hasFlags: boolean, _flags: number, throwsOnError: boolean) =>
    loadNothing(name, throwsOnError),
  FreeLib() {},
  GetSymbol(_handle: number, name: string, throwsOnError: boolean) {
    if (!throwsOnError) return 0;
    throw new ManagedError(
      "System.EntryPointNotFoundException",
      `Unable to find an entry point named '${name}': cilvm does not support native libraries.`,
    );
  },
});

// These belong to the JavaScript half of .NET's own runtime for browsers.
const javaScript = internalCalls(
  "Interop+Runtime",
  refusing(
    "System.Runtime.InteropServices.JavaScript; a host gives its functions to DllImport instead",
    `ReleaseCSOwnedObject InvokeJSFunction ResolveOrRejectPromise RegisterGCRoot DeregisterGCRoot BindJSImportST
    InvokeJSImportST CancelPromise AssemblyGetEntryPoint BindAssemblyExports GetAssemblyExport`,
  ),
);

export const netMarshal: NativeGroup<NetParts>[] = [safeStrings, marshal, nativeLibraries, alignedMemory, javaScript];
