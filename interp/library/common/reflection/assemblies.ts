import type { Assembly } from "../../../types/definitions.ts";
import { internalCalls } from "../native-tables.ts";

export const assemblies = internalCalls("System.Reflection.RuntimeAssembly", (rt) => {
  const { mirrors } = rt.library;
  const of = (object: number): Assembly => mirrors.assemblyFrom(object);
  return {
    GetManifestModuleInternal: (self: number) => mirrors.module(of(self).mainModule),
    GetModulesInternal(self: number) {
      const list = of(self)
        .modules()
        .map((module) => mirrors.module(module));
      return rt.objects.vectorFrom("System.Reflection.Module", list);
    },
  };
});
