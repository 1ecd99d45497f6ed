import * as mono from "../../dist/index.js";

export const settings = ["no profiler", "no callbacks", "1000 Hz"];

/** A runtime with a program loaded, under one of the `settings`. `hits` counts samples by innermost method. */
export function profiledRuntime(setting, program) {
  const hits = {};
  mono.prepareRuntime();
  const handle = setting === "no profiler" ? undefined : mono.mono_profiler_create();
  if (setting === "1000 Hz") {
    mono.mono_profiler_enable_sampling(handle);
    mono.mono_profiler_set_sample_hit_callback(handle, (_, _ip, context) => {
      const stack = [];
      mono.mono_stack_walk_async_safe((method) => void stack.push(method), context);
      const name = mono.mono_method_get_name(stack[0]);
      hits[name] = (hits[name] ?? 0) + 1;
    });
  }
  const domain = mono.mono_jit_init("bench", { stdout: () => {} });
  const assembly = mono.mono_domain_assembly_open(domain, program);
  if (setting === "1000 Hz") mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, 1000);
  return {
    hits,
    /** Runs Main, and gives its processor time in seconds. */
    time(args) {
      const start = process.cpuUsage();
      const status = mono.mono_jit_exec(domain, assembly, [program, ...args]);
      const { user, system } = process.cpuUsage(start);
      if (status !== 0) throw new Error(`${program} with ${setting} ended with ${status}`);
      return (user + system) / 1e6;
    },
    close: () => mono.mono_jit_cleanup(domain),
  };
}
