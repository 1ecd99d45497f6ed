import * as mono from "cilvm";
import { BadImageError } from "cilvm/metadata";
import { readProfile } from "cilvm/report";
import { memoryFiles } from "cilvm/web";

const domain: mono.MonoDomain = mono.mono_jit_init("embedder");
const assembly = mono.mono_domain_assembly_open(domain, "program.exe");
// @ts-expect-error -- the types say that it may be null
void (() => mono.mono_assembly_get_image(assembly));
const program = mono.mono_class_from_name(mono.mono_assembly_get_image(assembly!), "", "Program")!;
// @ts-expect-error -- and that a class is no method
void (() => mono.mono_method_get_name(program));
const square = mono.mono_class_get_method_from_name(program, "Square", 1)!;
console.log(mono.mono_object_unbox(mono.mono_runtime_invoke(square, null, [12])!));
mono.mono_jit_cleanup(domain);

console.log(
  BadImageError === mono.BadImageError,
  typeof readProfile,
  memoryFiles({ "/a": "abc" }).readFile("/a")?.length,
);
