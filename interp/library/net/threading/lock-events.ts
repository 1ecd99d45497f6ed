// The profiler's monitor events for System.Threading.Lock, which C#'s lock statement takes without any monitor.
import { assembled, type NativeFunction } from "../../../execute/natives.ts";
import { Assembler, CodeLabel } from "../../../types/assembler.ts";
import type { MethodCode } from "../../../types/definitions.ts";
import { Method } from "../../../types/method.ts";
import { signatureOf, SyntheticDefinition } from "../../../types/synthetic.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import type { NativeTable } from "../../common/native-tables.ts";

/** In `Lock._state`. */
const isLockedBit = 1;

/** The method's own code, between two notices if another thread holds the lock. */
function withNotices({ types, natives, events }: LibraryParts, method: Method): MethodCode {
  const { owner, signature } = method;
  const isHeld = owner.method("get_IsHeldByCurrentThread");
  const flag = isHeld.signature.returnType;
  const notice = (name: string, params: Type[], raise: NativeFunction): Method =>
    natives.provide(new Method(owner, new SyntheticDefinition(name, signatureOf(false, types.void, params))), raise);
  const begin = notice("BeginContention", [owner], (lock: number) => events.monitor_contention?.(lock));
  const end = notice("EndContention", [owner, flag], (lock: number, isEntered: boolean) =>
    (isEntered ? events.monitor_acquired : events.monitor_failed)?.(lock),
  );

  const code = method.def.code()!;
  const il = new Assembler();
  for (const { type, pinned } of code.locals(method)) il.addLocal(type, pinned);
  const [isContended, result] = [il.addLocal(flag), il.addLocal(signature.returnType)];
  const [trying, leaving, noticed, left] = Array.from({ length: 4 }, () => new CodeLabel());
  il.add("ldc.i4", 0).add("stloc", isContended);
  il.add("ldarg", 0).add("ldfld", owner.field("_state")).add("ldc.i4", isLockedBit).add("and");
  il.branch("brfalse", trying).add("ldarg", 0).add("call", isHeld).branch("brtrue", trying);
  il.add("ldc.i4", 1).add("stloc", isContended).add("ldarg", 0).add("call", begin);
  il.bind(trying).include(code, () => il.add("stloc", result).branch("leave", left));
  il.bind(leaving).add("ldloc", isContended).branch("brfalse", noticed);
  il.add("ldarg", 0).add("dup").add("call", isHeld).add("call", end).bind(noticed).add("endfinally");
  il.bind(left).add("ldloc", result).add("ret");
  return il.addClause({ kind: "finally", guarded: [trying, leaving], handler: [leaving, left] }).finish();
}

export const lockEvents = (rt: LibraryParts): NativeTable => ({
  TryEnterSlow: assembled((method) => withNotices(rt, method)),
});
