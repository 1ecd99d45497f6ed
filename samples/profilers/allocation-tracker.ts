// Totals the allocations of each class: cilvm --profile=samples/profilers/allocation-tracker.ts[:ROWS] program.exe
import type * as Mono from "cilvm";

export function mono_profiler_init_allocation_tracker(desc: string, mono: typeof Mono): void {
  const rows = Number(/:(\d+)$/.exec(desc)?.[1] ?? 20);
  const handle = mono.mono_profiler_create(new Map<Mono.MonoClass, { count: number; bytes: number }>());
  mono.mono_profiler_enable_allocations();

  // The object is only borrowed, so looking at it does not keep it alive.
  mono.mono_profiler_set_gc_allocation_callback(handle, (totals, object) => {
    const klass = mono.mono_object_get_class(object);
    const total = totals.get(klass) ?? { count: 0, bytes: 0 };
    totals.set(klass, total);
    total.count++;
    total.bytes += mono.mono_object_get_size(object);
  });
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, (totals) => {
    console.log("     bytes    objects  class");
    for (const [klass, { count, bytes }] of [...totals].sort(([, a], [, b]) => b.bytes - a.bytes).slice(0, rows)) {
      const name = mono.mono_type_get_name(mono.mono_class_get_type(klass));
      console.log(`${String(bytes).padStart(10)} ${String(count).padStart(10)}  ${name}`);
    }
  });
}
