// One run of bench-profiler.js. It prints Main's processor time, and the samples by innermost method, to standard error.
import * as mono from "../../dist/index.js";

const [setting, ...command] = process.argv.slice(2);
const hits = {};
const handle = setting === "no profiler" ? undefined : mono.mono_profiler_create();
if (setting === "1000 Hz") {
  mono.mono_profiler_enable_sampling(handle);
  mono.mono_profiler_set_sample_mode(handle, mono.MONO_PROFILER_SAMPLE_MODE_PROCESS, 1000);
  mono.mono_profiler_set_sample_hit_callback(handle, (_, _ip, context) => {
    const stack = [];
    mono.mono_stack_walk_async_safe((method) => void stack.push(method), context);
    const name = mono.mono_method_get_name(stack[0]);
    hits[name] = (hits[name] ?? 0) + 1;
  });
}
const domain = mono.mono_jit_init("bench");
const assembly = mono.mono_domain_assembly_open(domain, command[0]);
const start = process.cpuUsage();
process.exitCode = mono.mono_jit_exec(domain, assembly, command);
const { user, system } = process.cpuUsage(start);
mono.mono_jit_cleanup(domain);
console.error(JSON.stringify({ seconds: (user + system) / 1e6, hits }));
