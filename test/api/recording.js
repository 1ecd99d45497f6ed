// The package, noting which of its functions are called. api.test.js and ../profiler/api.test.js share them all out.
import * as api from "../../dist/index.js";

const called = new Set();
const isFunction = (name) => typeof api[name] === "function" && /^[a-z]/.test(name);

let library = "mono";

/** For test/dotnet, which runs the areas again. */
export const useNetLibrary = () => void (library = "net");

/** What a test expects on Mono's class library, or on .NET's. */
export const byLibrary = (onMono, onNet) => (library === "net" ? onNet : onMono);

export const coreName = () => byLibrary("mscorlib", "System.Private.CoreLib");

/** Where the functions that start a runtime take its options. The others get them from `prepareRuntime`. */
const optionsAt = { createRuntime: 0, mono_jit_init: 1, mono_jit_init_version: 2 };

function chooseLibrary(name, args) {
  const at = optionsAt[name];
  if (/^mono_(init|main)/.test(name)) api.prepareRuntime({ library });
  else if (at !== undefined && (args[at] === undefined || args[at]?.constructor === Object))
    args[at] = { library, ...args[at] };
}

function call(name, args) {
  called.add(name);
  if (library === "net") chooseLibrary(name, args);
  return api[name](...args);
}

export const mono = Object.fromEntries(
  Object.entries(api).map(([name, value]) => [name, isFunction(name) ? (...args) => call(name, args) : value]),
);

export const uncalled = () => Object.keys(api).filter((name) => isFunction(name) && !called.has(name));

export const servesProfilers = (name) =>
  /^mono_(profiler_|jit_info_|debug_init|gc_walk_heap|native_thread_id_get|object_get_address|stack_walk_async_safe)/.test(
    name,
  );
