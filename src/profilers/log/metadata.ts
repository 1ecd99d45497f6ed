// What every log holds: the runtime's loading and unloading, its threads and its methods.
import type * as Mono from "../../api/index.ts";
import { MetadataKind, Tag } from "../../report/log/format.ts";
import { domainId, type Log } from "./log.ts";
import { type LogWriter, textSize } from "./writer.ts";

export function recordMetadata(log: Log): void {
  const { mono, handle, out } = log;
  const begin = (tag: number, kind: number, id: number, text = ""): LogWriter =>
    out.begin(tag, textSize(text)).byte(kind).pointer(id);
  const image = (_: unknown, target: Mono.MonoImage): void => {
    const file = mono.mono_image_get_filename(target);
    const guid = mono.mono_image_is_dynamic(target) ? "" : mono.mono_image_get_guid(target);
    begin(Tag.metadataLoad, MetadataKind.image, log.idOf(target), file + guid)
      .text(file)
      .text(guid);
  };
  const assembly = (tag: number) => (_: unknown, target: Mono.MonoAssembly) => {
    const name = mono.mono_stringify_assembly_name(mono.mono_assembly_get_name(target));
    const imageId = log.idOf(mono.mono_assembly_get_image(target));
    begin(tag, MetadataKind.assembly, log.idOf(target), name).pointer(imageId).text(name);
  };
  const { metadataLoad: load, metadataUnload: unload, metadataName: named } = Tag;
  const { domain, context, thread } = MetadataKind;

  // An image's unloading is left out. Versions of mprof-report disagree on whether it has an MVID, and it comes only at shutdown.
  mono.mono_profiler_set_image_loaded_callback(handle, image);
  mono.mono_profiler_set_assembly_loaded_callback(handle, assembly(load));
  mono.mono_profiler_set_assembly_unloading_callback(handle, assembly(unload));
  mono.mono_profiler_set_class_loaded_callback(handle, (_, klass) => void log.classId(klass));
  mono.mono_profiler_set_vtable_loaded_callback(
    handle,
    (_, vtable) => void log.vtableId(mono.mono_vtable_class(vtable)),
  );
  mono.mono_profiler_set_domain_loaded_callback(handle, () => void begin(load, domain, domainId));
  mono.mono_profiler_set_domain_unloaded_callback(handle, () => void begin(unload, domain, domainId));
  mono.mono_profiler_set_domain_name_callback(
    handle,
    (_, __, name) => void begin(named, domain, domainId, name).text(name),
  );
  mono.mono_profiler_set_context_loaded_callback(handle, () => void begin(load, context, 0).pointer(domainId));
  mono.mono_profiler_set_context_unloaded_callback(handle, () => void begin(unload, context, 0).pointer(domainId));
  mono.mono_profiler_set_thread_started_callback(handle, (_, id) => void begin(load, thread, id));
  mono.mono_profiler_set_thread_exited_callback(handle, (_, id) => void begin(unload, thread, id));
  mono.mono_profiler_set_thread_name_callback(handle, (_, id, name) => void begin(named, thread, id, name).text(name));
}

/** Returns a function that gives how many methods have been prepared. */
export function recordCode(log: Log): () => number {
  const { mono, handle, out } = log;
  let methods = 0;
  mono.mono_profiler_set_jit_done_callback(handle, (_, method, code) => {
    methods++;
    log.describeMethod(method, mono.mono_jit_info_get_code_start(code), mono.mono_jit_info_get_code_size(code));
  });
  if (log.options.events.has("jit")) {
    // WebAssembly has no address, so its functions are laid end to end, above the positions that methods have.
    let address = 2 ** 30;
    mono.mono_profiler_set_jit_code_buffer_callback(handle, (_, __, size, kind) => {
      out.begin(Tag.codeBuffer).byte(kind).pointer(address).unsigned(size);
      address += size;
    });
  }
  return () => methods;
}
