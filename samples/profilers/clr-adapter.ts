// A profiler in the style of the CLR's ICorProfilerCallback, and the adapter that runs it on Mono's API:
// cilvm --profile=samples/profilers/clr-adapter.ts program.exe
import type * as Mono from "cilvm";

/** The values of COR_PRF_MONITOR. */
export const COR_PRF_MONITOR_ASSEMBLY_LOADS = 0x8;
export const COR_PRF_MONITOR_JIT_COMPILATION = 0x20;
export const COR_PRF_MONITOR_EXCEPTIONS = 0x40;
export const COR_PRF_MONITOR_THREADS = 0x200;

export interface ICorProfilerInfo {
  SetEventMask(mask: number): void;
  GetEventMask(): number;
  GetCurrentThreadID(): number;
  GetClassFromObject(objectId: Mono.MonoObject): Mono.MonoClass;
  GetClassName(classId: Mono.MonoClass): string;
}

export interface ICorProfilerCallback {
  Initialize(info: ICorProfilerInfo): void;
  Shutdown(): void;
  AssemblyLoadFinished?(assemblyId: Mono.MonoAssembly): void;
  JITCompilationFinished?(functionId: Mono.MonoMethod): void;
  ExceptionThrown?(thrownObjectId: Mono.MonoObject): void;
  ThreadCreated?(threadId: number): void;
  ThreadDestroyed?(threadId: number): void;
}

export function attach(mono: typeof Mono, callback: ICorProfilerCallback): void {
  const handle = mono.mono_profiler_create(callback);
  let eventMask = 0;
  const when = <Callback>(flag: number, forward: Callback) => (eventMask & flag ? forward : null);
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, (target) => target.Shutdown());
  callback.Initialize({
    SetEventMask(mask) {
      eventMask = mask;
      mono.mono_profiler_set_assembly_loaded_callback(
        handle,
        when(COR_PRF_MONITOR_ASSEMBLY_LOADS, (target, id) => target.AssemblyLoadFinished?.(id)),
      );
      mono.mono_profiler_set_jit_done_callback(
        handle,
        when(COR_PRF_MONITOR_JIT_COMPILATION, (target, id) => target.JITCompilationFinished?.(id)),
      );
      mono.mono_profiler_set_exception_throw_callback(
        handle,
        when(COR_PRF_MONITOR_EXCEPTIONS, (target, id) => target.ExceptionThrown?.(id)),
      );
      mono.mono_profiler_set_thread_started_callback(
        handle,
        when(COR_PRF_MONITOR_THREADS, (target, id) => target.ThreadCreated?.(id)),
      );
      mono.mono_profiler_set_thread_stopped_callback(
        handle,
        when(COR_PRF_MONITOR_THREADS, (target, id) => target.ThreadDestroyed?.(id)),
      );
    },
    GetEventMask: () => eventMask,
    GetCurrentThreadID: mono.mono_native_thread_id_get,
    GetClassFromObject: mono.mono_object_get_class,
    GetClassName: (classId) => mono.mono_type_get_name(mono.mono_class_get_type(classId)),
  });
}

class ExceptionProfiler implements ICorProfilerCallback {
  private info!: ICorProfilerInfo;
  private thrown = 0;

  Initialize(info: ICorProfilerInfo): void {
    this.info = info;
    info.SetEventMask(COR_PRF_MONITOR_EXCEPTIONS);
  }

  ExceptionThrown(thrownObjectId: Mono.MonoObject): void {
    const { info } = this;
    this.thrown++;
    console.log(
      `${info.GetClassName(info.GetClassFromObject(thrownObjectId))} thrown in thread ${info.GetCurrentThreadID()}`,
    );
  }

  Shutdown(): void {
    console.log(`${this.thrown} exceptions in all`);
  }
}

export function mono_profiler_init_clr_adapter(_desc: string, mono: typeof Mono): void {
  attach(mono, new ExceptionProfiler());
}
