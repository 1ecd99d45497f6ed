import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compile, root } from "../support/index.js";
import { byLibrary, mono } from "./recording.js";

export { mono };

const fixture = (name) => `test/api/fixtures/${name}`;
export const [helperPath, oddPath, partLibrary] = await Promise.all([
  compile(fixture("Helper.cs"), { library: true }),
  compile(fixture("Odd.il"), { library: true }),
  compile(fixture("Part.cs"), { library: true, options: ["-target:module"] }),
]);
export const subjectPath = await compile(fixture("Subject.cs"), {
  references: [helperPath],
  options: ["-unsafe", "-debug", `-resource:${join(root, "LICENSE")},note`],
});

/** An assembly with a second module, Part.dll. */
export async function withPart(folder) {
  const path = await compile(fixture("Helper.cs"), {
    library: true,
    options: ["-d:WITH_PART", `-addmodule:${partLibrary}`],
  });
  for (const file of [path, partLibrary]) copyFileSync(file, join(folder, file.slice(dirname(file).length)));
  return join(folder, "Helper.dll");
}

/** Runs `work` in a new runtime that has loaded Subject.exe, and checks the heap afterwards. */
export async function withSubject(options, work) {
  const domain = mono.mono_jit_init("subject", options);
  const assembly = mono.mono_domain_assembly_open(domain, subjectPath);
  const image = mono.mono_assembly_get_image(assembly);
  const type = (name) => mono.mono_class_from_name(image, "Zoo", name);
  const method = (name) => mono.mono_method_desc_search_in_image(mono.mono_method_desc_new(name, false), image);
  const field = (className, name) => mono.mono_class_get_field_from_name(type(className), name);
  const invoke = (name, self, ...args) => mono.mono_runtime_invoke(method(name), self, args, null);
  const call = (name, ...args) => plain(invoke(name, null, ...args));
  const create = (name) => {
    const object = mono.mono_object_new(domain, type(name));
    mono.mono_runtime_object_init(object);
    return object;
  };
  try {
    await work({ domain, assembly, image, type, method, field, invoke, call, create });
    mono.mono_domain_set(domain, false);
    mono.verifyHeap();
  } finally {
    mono.mono_jit_cleanup(domain);
  }
}

export const className = (object) => mono.mono_class_get_name(mono.mono_object_get_class(object));

/** A string's text or a box's value. */
export function plain(object) {
  if (object === null) return null;
  if (className(object) === "String") return mono.mono_string_to_utf8(object);
  return mono.mono_class_is_valuetype(mono.mono_object_get_class(object)) ? mono.mono_object_unbox(object) : object;
}

export const fieldOf = (object, name) =>
  mono.mono_field_get_value(object, mono.mono_class_get_field_from_name(mono.mono_object_get_class(object), name));

export function property(object, name) {
  const found = mono.mono_class_get_property_from_name(mono.mono_object_get_class(object), name);
  const getter = mono.mono_object_get_virtual_method(object, mono.mono_property_get_get_method(found));
  return plain(mono.mono_runtime_invoke(getter, object, null, null));
}

export const elements = (array) =>
  Array.from({ length: mono.mono_array_length(array) }, (_, i) => mono.mono_array_get(array, i));

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

/** The modes concern the engine more than the library, so the second library gets one. */
export const modes = byLibrary(
  { plain: {}, "under GC stress": { stress: ["gc"] }, compiled: { stress: ["compile"] } },
  { plain: {} },
);
