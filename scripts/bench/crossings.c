// The loops of crossings.js against libmono. Prints the nanoseconds of processor time for a call in, and for a call out.
#include <mono/jit/jit.h>
#include <mono/metadata/assembly.h>
#include <mono/metadata/loader.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int host_add(int a, int b) { return a + b; }

static int call_in(MonoMethod *add, int times) {
  int sum = 0, one = 1;
  void *args[] = {&sum, &one};
  for (int i = 0; i < times; i++) sum = *(int *)mono_object_unbox(mono_runtime_invoke(add, NULL, args, NULL));
  return sum;
}

static int call_out(MonoMethod *loop, int times) {
  void *args[] = {&times};
  return *(int *)mono_object_unbox(mono_runtime_invoke(loop, NULL, args, NULL));
}

static double measure(int (*loop)(MonoMethod *, int), MonoMethod *method, int times) {
  loop(method, times / 10);
  clock_t start = clock();
  if (loop(method, times) != times) exit(1);
  return (double)(clock() - start) * 1e9 / CLOCKS_PER_SEC / times;
}

int main(int argc, char **argv) {
  int times = atoi(argv[2]);
  mono_set_dirs(argv[3], argv[3]);
  MonoImage *image = mono_assembly_get_image(mono_domain_assembly_open(mono_jit_init("crossings"), argv[1]));
  MonoClass *klass = mono_class_from_name(image, "", "Crossings");
  mono_add_internal_call("Crossings::HostAdd", host_add);
  printf("%f ", measure(call_in, mono_class_get_method_from_name(klass, "Add", 2), times));
  printf("%f\n", measure(call_out, mono_class_get_method_from_name(klass, "CallHost", 1), times));
  return 0;
}
