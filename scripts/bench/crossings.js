// One measurement of the embedding API, in a process of its own: node crossings.js WHAT ASSEMBLY TIMES
import * as mono from "../../dist/index.js";

const { mono_object_unbox, mono_runtime_invoke } = mono;
const [what, path, count] = process.argv.slice(2);
const times = Number(count);

function start() {
  const domain = mono.mono_jit_init("crossings");
  const image = mono.mono_assembly_get_image(mono.mono_domain_assembly_open(domain, path));
  const klass = mono.mono_class_from_name(image, "", "Crossings");
  mono.mono_add_internal_call("Crossings::HostAdd", (a, b) => a + b);
  return { domain, method: (name) => mono.mono_class_get_method_from_name(klass, name, -1) };
}

function callIn(add, n) {
  let sum = 0;
  for (let i = 0; i < n; i++) sum = mono_object_unbox(mono_runtime_invoke(add, null, [sum, 1], null));
  return sum;
}

const callOut = (loop, n) => mono_object_unbox(mono_runtime_invoke(loop, null, [n], null));

function nanoseconds(loop, method) {
  loop(method, Math.floor(times / 10));
  const before = process.cpuUsage();
  if (loop(method, times) !== times) process.exit(1);
  const { user, system } = process.cpuUsage(before);
  return ((user + system) * 1000) / times;
}

/** The peak resident megabytes after half of the rounds, and after all. */
function peaks(round) {
  return [0, 1].map(() => {
    for (let i = 0; i < times / 2; i++) round(i);
    return process.resourceUsage().maxRSS / 1024;
  });
}

const measurements = {
  calls() {
    const { method } = start();
    return [nanoseconds(callIn, method("Add")), nanoseconds(callOut, method("CallHost"))];
  },
  numbers() {
    const add = start().method("Add");
    return peaks(() => callIn(add, 1));
  },
  objects() {
    const name = start().method("Name");
    return peaks((i) =>
      mono.withHandleScope(() => mono.mono_string_length(mono_runtime_invoke(name, null, [i], null))),
    );
  },
  runtimes() {
    const kept = [];
    return peaks(() => {
      const { domain, method } = start();
      kept.push(domain, mono_runtime_invoke(method("Name"), null, [1], null));
      mono.mono_jit_cleanup(domain);
    });
  },
};

console.log(measurements[what]().join(" "));
