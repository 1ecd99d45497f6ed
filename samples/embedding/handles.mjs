import * as mono from "cilvm";

const domain = mono.mono_jit_init("sample");
const image = mono.mono_assembly_get_image(mono.mono_domain_assembly_open(domain, process.argv[2]));
const klass = mono.mono_class_from_name(image, "Shapes", "Circle");
const method = (name, count) => mono.mono_class_get_method_from_name(klass, name, count);

const circle = mono.mono_object_new(domain, klass);
mono.mono_runtime_invoke(method(".ctor", 1), circle, [2], null);
console.log(mono.mono_object_unbox(mono.mono_runtime_invoke(method("Area", 0), circle, null, null)));

const exc = { value: null };
mono.mono_runtime_invoke(method(".ctor", 1), circle, [-1], exc);
console.log(mono.mono_class_get_name(mono.mono_object_get_class(exc.value)));

console.log(mono.mono_object_unbox(await mono.mono_runtime_invoke(method("AreaLater", 0), circle, null, null)));
mono.mono_jit_cleanup(domain);
