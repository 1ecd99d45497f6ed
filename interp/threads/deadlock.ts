import { Termination } from "../errors.ts";
import { activationsOf } from "../execute/frames.ts";
import { describeThread, type Thread } from "../execute/thread.ts";
import type { ThreadParts } from "./parts.ts";

const mostFrames = 40;

function describeWait(rt: ThreadParts, thread: Thread): string[] {
  const calls = [...activationsOf(rt, thread)].map(({ method }) => `  at ${method}`);
  if (calls.length === 0 && !thread.waitsFor) return [];
  if (calls.length > mostFrames) calls.splice(mostFrames, Infinity, `  and ${calls.length - mostFrames} more calls`);
  return ["", `T${describeThread(thread).slice(1)} waits for ${thread.waitsFor?.() ?? "the host"}`, ...calls];
}

/** Ends a run in which every thread is waiting, with what each waits for and where. */
export function deadlock(rt: ThreadParts, cause: string): Termination {
  const waits = [...rt.scheduler.threads].flatMap((thread) => describeWait(rt, thread));
  return new Termination(1, [`Deadlock: every thread is waiting, and ${cause}.`, ...waits].join("\n"));
}
