import type { CallFrame } from "../../../interp/run/profiling.ts";
import type { Body } from "../../../interp/ir/body.ts";
import type { Thread } from "../../../interp/run/thread.ts";
import type { Profiler } from "../../../profiler-api/registry.ts";
import { Handle, unwrap } from "../core/handles.ts";

/** `Prof` is the type of the object that was given to mono_profiler_create. */
export class MonoProfilerHandle<Prof = unknown> extends Handle<Profiler> {
  readonly kind = "MonoProfilerHandle";
  /** Only the compiler sees it. */
  declare readonly profType?: Prof;

  /** @internal */
  protected override label({ module }: Profiler): string {
    return module ?? "embedder";
  }
}

export const profilerOf = (handle: MonoProfilerHandle): Profiler => unwrap(MonoProfilerHandle, handle, "handle");

/** The values of a call that is being entered or left. It lasts as long as the callback. */
export class MonoProfilerCallContext extends Handle<{ readonly frame: CallFrame; readonly fp: number }> {
  readonly kind = "MonoProfilerCallContext";

  /** @internal */
  protected override label({ frame }: { readonly frame: CallFrame }): string {
    return String(frame.body.method);
  }
}

/** The thread that a sample interrupted. It lasts as long as the callback. */
export class MonoSampleContext extends Handle<Thread> {
  readonly kind = "MonoSampleContext";

  /** @internal */
  protected override label({ id }: Thread): string {
    return `thread ${id}`;
  }
}

export class MonoJitInfo extends Handle<Body> {
  readonly kind = "MonoJitInfo";

  /** @internal */
  protected override label({ method }: Body): string {
    return String(method);
  }
}
