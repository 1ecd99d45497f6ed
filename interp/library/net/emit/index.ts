// System.Reflection.Emit. An assembly has one module here, which its builder's constructor makes.
import { Builder } from "../../common/emit/builder.ts";
import { BuiltAssembly } from "../../common/emit/built-assembly.ts";
import { builderCalls } from "../../common/emit/internal-calls.ts";
import { internalCalls, type NativeGroup } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { checkBuiltType } from "./type-checks.ts";

const assemblyBuilder = internalCalls("System.Reflection.Emit.RuntimeAssemblyBuilder", (rt) => ({
  basic_init(self: number) {
    const builder = new Builder(rt, self);
    const publicKey = builder.child("aname")!.bytes("_publicKey");
    const key = {
      publicKey: publicKey?.length ? publicKey : undefined,
      publicKeyToken: builder.bytes("public_key_token") ?? new Uint8Array(),
    };
    rt.library.mirrors.adoptAssembly(new BuiltAssembly(builder, key), self);
  },
}));

const moduleBuilder = internalCalls("System.Reflection.Emit.RuntimeModuleBuilder", (rt) => ({
  basic_init(self: number) {
    const { mirrors } = rt.library;
    const builder = new Builder(rt, self);
    const assembly = mirrors.assemblyFrom(builder.word("assemblyb")) as BuiltAssembly;
    mirrors.adoptModule(assembly.defineMain(builder), self);
    rt.loader.register(assembly);
  },
}));

export const netEmit: NativeGroup<NetParts>[] = [
  assemblyBuilder,
  moduleBuilder,
  ...builderCalls("Runtime", checkBuiltType),
];
