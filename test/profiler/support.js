import { byLibrary, mono } from "../api/recording.js";

export { mono };

export const tiers = byLibrary(
  { interpreted: { interpreter: true }, tiered: {}, compiled: { stress: ["compile"] } },
  { tiered: {} },
);

export const allCalls =
  mono.MONO_PROFILER_CALL_INSTRUMENTATION_ENTER |
  mono.MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
  mono.MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL |
  mono.MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;

export const nameOf = (method) => mono.mono_method_get_name(method);
export const classNameOf = (object) => mono.mono_class_get_name(mono.mono_object_get_class(object));

/** The test programs keep their types in the namespace Own. */
export const isOwnClass = (klass) => mono.mono_class_get_namespace(klass) === "Own";
export const isOwn = (method) => isOwnClass(mono.mono_method_get_class(method));

export function methodNamed(assembly, className, name) {
  const klass = mono.mono_class_from_name(mono.mono_assembly_get_image(assembly), "Own", className);
  return mono.mono_class_get_method_from_name(klass, name, -1);
}

/**
 * A profiler of the next runtime, with callbacks by event name and without their first argument. The runtime swallows
 * what a callback throws, so the failures are collected, and `runProgram` throws the first.
 */
export function profile(callbacks, failures) {
  const handle = mono.mono_profiler_create();
  for (const [name, callback] of Object.entries(callbacks)) {
    mono[`mono_profiler_set_${name}_callback`](handle, (_, ...args) => {
      try {
        return callback(...args);
      } catch (error) {
        failures.push(error);
      }
    });
  }
  return handle;
}

/**
 * Runs a program in this process, and returns its exit status. Settings: `on`, callbacks as for `profile`; `args`;
 * `options` of the runtime; `before(handle)`, called during start-up; `after(handle, assembly)`, before the clean-up.
 */
export function runProgram(path, { on = {}, args = [], options = {}, before, after } = {}) {
  const failures = [];
  mono.prepareRuntime();
  const handle = profile(on, failures);
  before?.(handle);
  const domain = mono.mono_jit_init("test", options);
  let status;
  try {
    const assembly = mono.mono_domain_assembly_open(domain, path);
    status = mono.mono_jit_exec(domain, assembly, [path, ...args]);
    after?.(handle, assembly);
  } finally {
    mono.mono_jit_cleanup(domain);
  }
  if (failures.length > 0) throw failures[0];
  return status;
}
