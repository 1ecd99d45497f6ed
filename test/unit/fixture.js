// A runtime made from the sources, with fixture.cs loaded, for tests that look inside it.
import { join } from "node:path";
import { buildBody } from "../../interp/ir/translate/build.ts";
import { monoFolder } from "../../interp/library/names/mono.ts";
import { defaultOptions } from "../../interp/options.ts";
import { Runtime } from "../../interp/runtime/runtime.ts";
import { nodeHost } from "../../src/host/node.ts";
import { compile, lib } from "../support/index.js";

const fixture = await compile("test/unit/fixture.cs", { library: true, options: ["-optimize+", "-unsafe"] });

/** Takes ids, selectors, raw memory and heap, so that whatever comes later gets others than in a fresh runtime. */
function shift(rt) {
  rt.raw.allocateUnlimited(4096, 4096);
  for (let i = 0; i < 50; i++) rt.objects.literal(`padding ${i}`);
  for (const name of ["Text.StringBuilder", "Version", "Random", "Threading.Thread", "IO.MemoryStream"]) {
    const type = rt.types.core(`System.${name}`);
    rt.vtables.of(type);
    for (const method of type.methods) if (!method.isAbstract && !method.isOpen) rt.tiers.prepare(method);
  }
}

export function openFixture({ isShifted = false } = {}) {
  const rt = new Runtime({ ...nodeHost(), classLibraries: [join(lib, monoFolder)] }, defaultOptions);
  rt.library.start();
  if (isShifted) shift(rt);
  const module = rt.loader.open(fixture).mainModule;
  return { rt, module, type: (name) => module.findType("", name) };
}

/** Undefined for a method that has no IL. */
export function baselineOf(rt, method) {
  if (!rt.tiers.baselineOf(method)) rt.tiers.prepare(method);
  return rt.tiers.baselineOf(method);
}

export function optimisedOf(rt, method) {
  const options = { methodHeat: 1, loopHeat: 1, baseline: baselineOf(rt, method) };
  return buildBody(rt, method, rt.tiers.runnableCode(method), options);
}
