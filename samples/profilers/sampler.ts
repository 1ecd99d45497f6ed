// Shows where the time goes: cilvm --profile=samples/profilers/sampler.ts[:HERTZ] program.exe
import type * as Mono from "cilvm";

export function mono_profiler_init_sampler(desc: string, mono: typeof Mono): void {
  const hertz = Number(/:(\d+)$/.exec(desc)?.[1] ?? 1000);
  const handle = mono.mono_profiler_create({
    samples: 0,
    methods: new Map<Mono.MonoMethod, { self: number; total: number }>(),
  });
  mono.mono_profiler_enable_sampling(handle);
  mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, hertz);

  mono.mono_profiler_set_sample_hit_callback(handle, (profile, _ip, context) => {
    const stack = new Set<Mono.MonoMethod>();
    mono.mono_stack_walk_async_safe((method) => void stack.add(method), context);
    profile.samples++;
    [...stack].forEach((method, depth) => {
      const hits = profile.methods.get(method) ?? { self: 0, total: 0 };
      profile.methods.set(method, hits);
      hits.total++;
      if (depth === 0) hits.self++;
    });
  });
  mono.mono_profiler_set_runtime_shutdown_end_callback(handle, ({ samples, methods }) => {
    const share = (hits: number) => `${((100 * hits) / samples).toFixed(1)}%`.padStart(7);
    console.log(`   self   total  method, of ${samples} samples`);
    for (const [method, { self, total }] of [...methods].sort(([, a], [, b]) => b.self - a.self).slice(0, 20)) {
      console.log(`${share(self)} ${share(total)}  ${mono.mono_method_full_name(method, true)}`);
    }
  });
}
