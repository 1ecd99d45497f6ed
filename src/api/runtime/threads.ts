// mono/metadata/threads.h. The host has one thread, which is attached from the start. mono_thread_manage is in jit.ts.
import type { RawValue } from "../../../interp/objects/objects.ts";
import { callCore } from "../core/calls/invocation.ts";
import { checked } from "../core/checked.ts";
import type { MonoDomain } from "../core/handle-kinds.ts";
import type { MonoObject } from "../core/mono-object.ts";
import { checkObject, instanceAddress, rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { checkDomain } from "../core/wrapping.ts";

const threadClass = "System.Threading.Thread";

function currentThread(session: Session): MonoObject {
  const threads = session.unrestricted.library.threads;
  return rooted(session, threads.objectOf(threads.current))!;
}

function addressOfThread(thread: MonoObject): number {
  const session = checkObject(thread, "thread");
  return instanceAddress(thread, session.rt.types.core(threadClass), "thread", session);
}

function property(thread: MonoObject, name: string): RawValue {
  const address = addressOfThread(thread);
  return callCore(sessionOf(thread), threadClass, `get_${name}`, [], address);
}

/** The System.Threading.Thread that is running, or outside managed code the main one. */
export const mono_thread_current = checked("mono_thread_current", (): MonoObject => currentThread(currentSession()));

export const mono_thread_attach = checked("mono_thread_attach", (domain: MonoDomain): MonoObject =>
  currentThread(checkDomain(domain)),
);

/** Attaching takes nothing, so this frees nothing. */
export const mono_thread_detach = checked(
  "mono_thread_detach",
  (thread: MonoObject): void => void addressOfThread(thread),
);

export const mono_thread_get_managed_id = checked(
  "mono_thread_get_managed_id",
  (thread: MonoObject): number => property(thread, "ManagedThreadId") as number,
);

export const mono_thread_get_name_utf8 = checked("mono_thread_get_name_utf8", (thread: MonoObject): string | null => {
  const name = property(thread, "Name") as number;
  return sessionOf(thread).rt.objects.readString(name);
});
