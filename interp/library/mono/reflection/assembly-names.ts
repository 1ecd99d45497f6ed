import { publicKeyToken, readAssemblyName } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import { readUtf8 } from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";
import {
  fileUrl,
  freeName,
  manifestFields,
  referencedNames,
  tryParseName,
  writeName,
} from "../../common/reflection/assembly-names.ts";

export const fileNotFound = (path: string): ManagedError =>
  new ManagedError(
    "System.IO.FileNotFoundException",
    `Could not load file or assembly '${path}' or one of its dependencies.`,
    path,
  );

export const monoAssemblyNames = [
  internalCalls("System.Reflection.AssemblyName", (rt) => {
    const { memory } = rt;
    return {
      ParseAssemblyName(text: number, result: number, hasVersion: number, hasToken: number) {
        const name = tryParseName(readUtf8(rt, text)!);
        if (!name) return false;
        writeName(rt, result, name);
        memory.u8[hasVersion] = Number(name.version !== undefined);
        memory.u8[hasToken] = Number(name.publicKeyToken !== undefined);
        return true;
      },
      get_public_token: (token: number, key: number, length: number) =>
        memory.u8.set(publicKeyToken(memory.bytes(key, length)), token),
    };
  }),
  internalCalls("System.Reflection.Assembly", (rt) => ({
    InternalGetAssemblyName(path: string, result: number, codeBase: number) {
      const image = rt.loader.readImage(path);
      if (!image) throw fileNotFound(path);
      if (image.tables.Assembly.count === 0) image.fail("an assembly's manifest, which a netmodule lacks");
      writeName(rt, result, readAssemblyName(image), manifestFields(image));
      rt.objects.write(codeBase, rt.types.string, fileUrl(path));
    },
    InternalGetReferencedAssemblies: (self: number) => referencedNames(rt, self),
  })),
  internalCalls("Mono.RuntimeMarshal", (rt) => ({
    FreeAssemblyName: (address: number, freesStruct: boolean) => freeName(rt, address, freesStruct),
  })),
];
