// The package, noting which of its functions are called. api.test.js and ../profiler/api.test.js share them all out.
import * as api from "../../dist/index.js";

const called = new Set();
const isFunction = (name) => typeof api[name] === "function" && /^[a-z]/.test(name);

export const mono = Object.fromEntries(
  Object.entries(api).map(([name, value]) => [
    name,
    isFunction(name) ? (...args) => (called.add(name), value(...args)) : value,
  ]),
);

export const uncalled = () => Object.keys(api).filter((name) => isFunction(name) && !called.has(name));

export const servesProfilers = (name) =>
  /^mono_(profiler_|jit_info_|debug_init|gc_walk_heap|native_thread_id_get|object_get_address|stack_walk_async_safe)/.test(
    name,
  );
