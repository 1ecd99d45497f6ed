// The constants of the profiler API before version 2.

export const MONO_PROFILE_NONE = 0;
export const MONO_PROFILE_APPDOMAIN_EVENTS = 1 << 0;
export const MONO_PROFILE_ASSEMBLY_EVENTS = 1 << 1;
export const MONO_PROFILE_MODULE_EVENTS = 1 << 2;
export const MONO_PROFILE_CLASS_EVENTS = 1 << 3;
export const MONO_PROFILE_JIT_COMPILATION = 1 << 4;
export const MONO_PROFILE_INLINING = 1 << 5;
export const MONO_PROFILE_EXCEPTIONS = 1 << 6;
export const MONO_PROFILE_ALLOCATIONS = 1 << 7;
export const MONO_PROFILE_GC = 1 << 8;
export const MONO_PROFILE_THREADS = 1 << 9;
export const MONO_PROFILE_REMOTING = 1 << 10;
export const MONO_PROFILE_TRANSITIONS = 1 << 11;
export const MONO_PROFILE_ENTER_LEAVE = 1 << 12;
export const MONO_PROFILE_COVERAGE = 1 << 13;
export const MONO_PROFILE_INS_COVERAGE = 1 << 14;
export const MONO_PROFILE_STATISTICAL = 1 << 15;

export const MONO_PROFILE_OK = 0;
export const MONO_PROFILE_FAILED = 1;
