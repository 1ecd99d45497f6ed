// The internal calls of System.Reflection.Emit that only Mono's library has, or has in a form of its own.
import { type AssemblyName, publicKeyToken } from "../../../../metadata/index.ts";
import { Builder } from "../../common/emit/builder.ts";
import { BuiltAssembly } from "../../common/emit/built-assembly.ts";
import { builderCalls, builtModuleOf } from "../../common/emit/internal-calls.ts";
import { internalCalls, type NativeGroup } from "../../common/native-tables.ts";
import type { MonoParts } from "../state/parts.ts";
import type { Saving } from "./save/index.ts";
import { loadSaving } from "./save/late.ts";

function keyIn(builder: Builder): Pick<AssemblyName, "publicKey" | "publicKeyToken"> {
  const publicKey = builder.bytes("public_key");
  // The token is kept as hexadecimal digits.
  const digits = String.fromCharCode(...(builder.bytes("pktoken") ?? [])).match(/../g) ?? [];
  return {
    publicKey,
    publicKeyToken: publicKey ? publicKeyToken(publicKey) : Uint8Array.from(digits, (pair) => parseInt(pair, 16)),
  };
}

const assemblyBuilder = internalCalls("System.Reflection.Emit.AssemblyBuilder", (rt) => ({
  basic_init(self: number) {
    const builder = new Builder(rt, self);
    const assembly = new BuiltAssembly(builder, keyIn(builder));
    rt.library.mirrors.adoptAssembly(assembly, self);
    rt.loader.register(assembly);
  },
}));

const moduleBuilder = internalCalls("System.Reflection.Emit.ModuleBuilder", (rt: MonoParts) => {
  let saver: Saving | undefined;
  const saving = (): Saving => (saver ??= new (loadSaving().Saving)(rt.library.openFiles));
  const { mirrors } = rt.library;
  return {
    basic_init(self: number) {
      const builder = new Builder(rt, self);
      const module = (mirrors.assemblyFrom(builder.word("assemblyb")) as BuiltAssembly).define(builder);
      mirrors.adoptModule(module, self);
      rt.loader.announceModule(module);
    },
    GetRegisteredToken: (self: number, token: number) => builtModuleOf(rt, self).registeredObject(token),
    build_metadata: (self: number) => saving().build(builtModuleOf(rt, self)),
    WriteToFile: (self: number, handle: number) => saving().write(builtModuleOf(rt, self), handle),
  };
});

export const groups: NativeGroup<MonoParts>[] = [assemblyBuilder, moduleBuilder, ...builderCalls("")];
