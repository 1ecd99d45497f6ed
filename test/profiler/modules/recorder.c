/* The twin of recorder.ts, for real Mono. */
#include <mono/metadata/class.h>
#include <mono/metadata/loader.h>
#include <mono/metadata/profiler.h>
#include <stdio.h>
#include <string.h>

static int is_own(MonoClass *klass) { return strcmp(mono_class_get_namespace(klass), "Own") == 0; }
static int is_own_method(MonoMethod *method) { return is_own(mono_method_get_class(method)); }
static const char *class_of(MonoObject *object) { return object ? mono_class_get_name(mono_object_get_class(object)) : "null"; }

static void say(const char *event, MonoMethod *method, const char *rest) {
  fprintf(stderr, "@%s %s:%s%s%s\n", event, mono_class_get_name(mono_method_get_class(method)),
          mono_method_get_name(method), *rest ? " " : "", rest);
}

/* Mono compiles wrappers in the program's own classes too. They have no token. */
static MonoProfilerCallInstrumentationFlags filter(MonoProfiler *prof, MonoMethod *method) {
  if (!is_own_method(method) || !mono_method_get_token(method)) return MONO_PROFILER_CALL_INSTRUMENTATION_NONE;
  return MONO_PROFILER_CALL_INSTRUMENTATION_ENTER | MONO_PROFILER_CALL_INSTRUMENTATION_LEAVE |
         MONO_PROFILER_CALL_INSTRUMENTATION_TAIL_CALL | MONO_PROFILER_CALL_INSTRUMENTATION_EXCEPTION_LEAVE;
}

static void enter(MonoProfiler *prof, MonoMethod *method, MonoProfilerCallContext *context) { say("enter", method, ""); }
static void leave(MonoProfiler *prof, MonoMethod *method, MonoProfilerCallContext *context) { say("leave", method, ""); }

static void tail_call(MonoProfiler *prof, MonoMethod *method, MonoMethod *target) {
  say("tail", method, target ? mono_method_get_name(target) : "null");
}

/* Mono passes no exception here until some clause has seen it. */
static void exception_leave(MonoProfiler *prof, MonoMethod *method, MonoObject *exception) {
  if (filter(prof, method)) say("unwind", method, "");
}

static void thrown(MonoProfiler *prof, MonoObject *exception) {
  if (is_own(mono_object_get_class(exception))) fprintf(stderr, "@throw %s\n", class_of(exception));
}

static void clause(MonoProfiler *prof, MonoMethod *method, uint32_t index, MonoExceptionEnum kind, MonoObject *exception) {
  char rest[256];
  snprintf(rest, sizeof rest, "%u %d %s", index, kind, class_of(exception));
  if (filter(prof, method)) say("clause", method, rest);
}

static void allocation(MonoProfiler *prof, MonoObject *object) {
  if (is_own(mono_object_get_class(object))) fprintf(stderr, "@new %s\n", class_of(object));
}

void mono_profiler_init_recorder(const char *desc) {
  MonoProfilerHandle handle = mono_profiler_create(NULL);
  mono_profiler_enable_allocations();
  mono_profiler_enable_clauses();
  mono_profiler_set_call_instrumentation_filter_callback(handle, filter);
  mono_profiler_set_method_enter_callback(handle, enter);
  mono_profiler_set_method_leave_callback(handle, leave);
  mono_profiler_set_method_tail_call_callback(handle, tail_call);
  mono_profiler_set_method_exception_leave_callback(handle, exception_leave);
  mono_profiler_set_exception_throw_callback(handle, thrown);
  mono_profiler_set_exception_clause_callback(handle, clause);
  mono_profiler_set_gc_allocation_callback(handle, allocation);
}
