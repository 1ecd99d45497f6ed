// Awaiting a Task. Managed threads run only during a call into the runtime, so one call stays open while any is awaited.
import type { Steps } from "../../../../interp/execute/steps.ts";
import { publicError } from "../checked.ts";
import type { MonoObject } from "../mono-object.ts";
import { boxedValue, objectType, rooted } from "../objects.ts";
import { sessionOf } from "../opaque.ts";
import type { Session } from "../session.ts";
import type { MonoParams } from "../types.ts";
import { HostDelegates } from "./host-delegates.ts";
import { invoke } from "./invocation.ts";

class Awaited {
  /** How to reject each wait in progress. */
  private readonly waits = new Set<(error: unknown) => void>();
  private endCall: (() => void) | undefined;

  constructor(private readonly session: Session) {}

  /** Lets managed threads run until `arrange`'s argument is called. */
  wait(arrange: (done: () => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      const done = (): void => {
        this.waits.delete(reject);
        if (this.waits.size === 0) this.endCall?.();
        resolve();
      };
      this.waits.add(reject);
      if (!this.endCall) this.openCall();
      try {
        arrange(done);
      } catch (error) {
        reject(publicError("await", error, this.session));
        done();
      }
    });
  }

  private openCall(): void {
    const { session } = this;
    const ended = new Promise<void>((resolve) => {
      this.endCall = () => {
        this.endCall = undefined;
        resolve();
      };
    });
    session.runAsync(session.rt.scheduler.hostCalls.await(ended)).catch((error: unknown) => {
      for (const reject of this.waits) reject(error);
    });
  }
}

/** The result boxed; null if the task has none. A fault comes out as the `ManagedException` that `await` would throw. */
export async function taskResult(task: MonoObject): Promise<MonoObject | null> {
  const session = sessionOf(task);
  const steps = (object: MonoObject, name: string, params: MonoParams): Steps<MonoObject | null> =>
    invoke(session, objectType(object, "the task").method(name, params?.length ?? 0), object, params);
  const call = (object: MonoObject, name: string, params: MonoParams = null): MonoObject | null =>
    session.run(steps(object, name, params));
  try {
    const awaiter = call(task, "GetAwaiter")!;
    const isCompleted = call(awaiter, "get_IsCompleted")!;
    if (!boxedValue(isCompleted, objectType(isCompleted))) {
      await session.service(Awaited).wait((callee) => {
        const action = session.service(HostDelegates).create(session.rt.types.core("System.Action"), callee, () => ({
          callee,
          args: [],
          finish: () => undefined,
        }));
        call(awaiter, "UnsafeOnCompleted", [rooted(session, action)]);
      });
    }
    const result = call(awaiter, "GetResult");
    return result && objectType(result).name === "VoidTaskResult" ? null : result;
  } catch (error) {
    throw publicError("await", error, session);
  }
}
