// The JavaScript that compiled code calls.
import { BadImageError } from "../../../metadata/index.ts";
import { ManagedError, ThrownObject } from "../../errors.ts";
import { Fault } from "../../execute/faults.ts";
import { binaryMath } from "../../execute/float-math.ts";
import { importedMath } from "../../ir/ops/floats.ts";
import { Global } from "../../memory/layout.ts";
import { faultBits } from "./function.ts";
import type { FunctionType, WasmFunction } from "./module.ts";
import type { CompilerParts } from "./parts.ts";

export interface Import {
  readonly implementation: WasmFunction;
  readonly type: FunctionType;
}

export function createImports(rt: CompilerParts): Map<string, Import> {
  const { machine } = rt;
  const { i32 } = rt.memory;
  const imports = new Map<string, Import>();
  const add = (
    name: string,
    params: string,
    result: FunctionType["result"],
    implementation: (a: number, b: number) => unknown,
  ): void =>
    void imports.set(name, {
      implementation: implementation as WasmFunction,
      type: { params: [...params] as FunctionType["params"], result },
    });

  /** What a helper threw. It answers 0 instead, so that no JavaScript exception has to cross compiled frames. */
  let pending: unknown;
  for (const [name, helper] of Object.entries(machine.helpers) as [string, WasmFunction][]) {
    const guarded = (a: number, b: number): number => {
      try {
        return helper(a, b);
      } catch (error) {
        if (!(error instanceof ManagedError || error instanceof ThrownObject || error instanceof BadImageError))
          throw error;
        pending = error;
        return 0;
      }
    };
    add(name, "i".repeat(helper.length), "i", guarded);
  }
  add("fault", "ii", undefined, (site, fp) => {
    const fault: Fault = site & ((1 << faultBits) - 1);
    machine.moveTo(fp >> 2, site >>> faultBits);
    if (fault === Fault.Thrown) machine.throwObject(i32[Global.Thrown]);
    else if (fault === Fault.Pending) machine.fail(pending);
    else machine.fault(machine.fp, machine.pc, fault);
  });
  add("resume", "ii", undefined, (pc, fp) => machine.run(fp >> 2, pc, fp >> 2));
  add("interpret", "i", undefined, (fp) => machine.callFromCompiled(fp >> 2));
  for (const [name, implementation] of Object.entries(binaryMath)) add(name, "dd", "d", implementation);
  for (const name of importedMath) add(name, "d", "d", Math[name]);
  return imports;
}
