// TextWriter.Synchronized, which keeps the console's lines whole. The browser's CoreLib gives back the writer as it is,
// and lacks SyncTextWriter. BroadcastingTextWriter forwards the same methods, so it stands in, with each under its lock.
import { argumentNull } from "../../../errors.ts";
import { assembled } from "../../../execute/natives.ts";
import { construct } from "../../../execute/steps.ts";
import { Assembler, CodeLabel } from "../../../types/assembler.ts";
import type { MethodCode } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import type { NativeTable } from "../../common/native-tables.ts";

export const broadcasterName = "System.IO.TextWriter+BroadcastingTextWriter";

export const synchronizedWriter = (rt: LibraryParts): NativeTable => ({
  Synchronized(writer: number) {
    const { types, objects } = rt;
    if (writer === 0) throw argumentNull("writer");
    const base = types.core("System.IO.TextWriter");
    const broadcaster = types.core(broadcasterName);
    if (objects.typeOf(writer) === broadcaster) return writer;
    return construct(rt, broadcaster.method(".ctor"), objects.vectorFrom(base, [writer]));
  },
});

/** A method's own code, after what `forOne` writes for the case of a single writer. */
function withOneWriter(method: Method, forOne: (il: Assembler) => void): MethodCode {
  const code = method.def.code()!;
  const il = new Assembler();
  const several = new CodeLabel();
  for (const { type, pinned } of code.locals(method)) il.addLocal(type, pinned);
  il.add("ldarg", 0).add("ldfld", method.owner.field("_writers")).add("ldlen").add("conv.i4").add("ldc.i4", 1);
  forOne(il.branch("bne.un", several));
  il.add("ret").bind(several);
  return il.include(code, () => il.add("ret")).finish();
}

/** A lock cannot be held across an await, so as in .NET the work is done at once, and the task is complete. */
function atOnce(method: Method, il: Assembler): void {
  const { owner, name, signature } = method;
  const task = owner.system.core("System.Threading.Tasks.Task");
  const params = signature.params.filter((type) => type.name !== "CancellationToken");
  const token = signature.params.length;
  if (params.length < token) {
    const wanted = new CodeLabel();
    il.add("ldarga", token).add("call", signature.params[token - 1].method("get_IsCancellationRequested"));
    il.branch("brfalse", wanted).add("ldarg", token).add("call", task.method("FromCanceled")).add("ret").bind(wanted);
  }
  il.add("ldarg", 0);
  const names = params.map((type, i) => {
    const span = type.name === "ReadOnlyMemory`1" ? type.method("get_Span") : undefined;
    if (span) il.add("ldarga", i + 1).add("call", span);
    else il.add("ldarg", i + 1);
    return (span?.signature.returnType ?? type).name;
  });
  il.add("callvirt", owner.method(name.replace("Async", ""), names)).add("call", task.method("get_CompletedTask"));
  if (signature.returnType !== task) il.add("newobj", signature.returnType.method(".ctor", ["Task"]));
}

export function lockingBroadcaster({ wrappers }: LibraryParts): NativeTable {
  const locked = assembled((method) => wrappers.synchronized(method, method.def.code()!));
  const completed = assembled((method) => withOneWriter(method, (il) => atOnce(method, il)));
  return {
    ...Object.fromEntries(["Write", "WriteLine", "Flush", "Dispose", "set_NewLine"].map((name) => [name, locked])),
    ...Object.fromEntries(["Write", "WriteLine", "Flush", "Dispose"].map((name) => [`${name}Async`, completed])),
    get_NewLine: assembled((method) =>
      withOneWriter(method, (il) => {
        il.add("ldarg", 0).add("ldfld", method.owner.field("_writers")).add("ldc.i4", 0).add("ldelem.ref");
        il.add("callvirt", method.owner.parent!.method("get_NewLine"));
      }),
    ),
  };
}
