// From the records of an AOT profile to methods. They are found by name, so a profile outlasts a rebuild of its program.
import type * as Mono from "../../api/index.ts";
import { signatureOf } from "./describe.ts";
import { type AotRecord, type MethodRecord, none } from "./format.ts";

export class AotResolver {
  private readonly images = new Map<number, Mono.MonoImage | null>();
  private readonly classes = new Map<number, Mono.MonoClass | null>();
  private readonly argumentLists = new Map<number, Mono.MonoType[] | null>([[none, []]]);
  readonly found: Mono.MonoMethod[] = [];
  readonly missing: MethodRecord[] = [];

  constructor(
    private readonly mono: typeof Mono,
    records: ReadonlyMap<number, AotRecord>,
  ) {
    for (const [id, record] of records) {
      if (record.kind === "image")
        this.images.set(
          id,
          this.attempt(() => this.image(record.name)),
        );
      else if (record.kind === "type")
        this.classes.set(
          id,
          this.attempt(() => this.class(record.image, record.args, record.name)),
        );
      else if (record.kind === "args") this.argumentLists.set(id, this.types(record.types));
      else {
        const method = this.attempt(() => this.method(record));
        if (method) this.found.push(method);
        else this.missing.push(record);
      }
    }
  }

  /** What a stale profile names may no longer load, or fit together. */
  private attempt<Result>(find: () => Result | null): Result | null {
    try {
      return find();
    } catch (error) {
      const expected = [this.mono.ManagedException, this.mono.BadImageError, TypeError, RangeError];
      if (expected.some((kind) => error instanceof kind)) return null;
      throw error;
    }
  }

  private image(name: string): Mono.MonoImage | null {
    const { mono } = this;
    // A profile names assemblies, never files.
    if (/[\\/]/.test(name)) return null;
    const loaded = mono.mono_image_loaded(name);
    const assembly = loaded ? null : mono.mono_assembly_load_with_partial_name(name);
    return assembly ? mono.mono_assembly_get_image(assembly) : loaded;
  }

  private class(imageId: number, argsId: number, fullName: string): Mono.MonoClass | null {
    const { mono } = this;
    const image = this.images.get(imageId);
    const args = this.argumentLists.get(argsId);
    const [, namespace = "", name, suffixes] = /^(?:([^/]*)\.)?(.*?)((?:\[,*\])*)$/s.exec(fullName)!;
    let klass = image && mono.mono_class_from_name(image, namespace, name);
    if (!klass || mono.mono_class_get_context(klass).class_inst.length !== args?.length) return null;
    if (args.length > 0)
      klass = mono.mono_class_from_mono_type(
        mono.mono_class_inflate_generic_type(mono.mono_class_get_type(klass), { class_inst: args }),
      );
    for (const suffix of suffixes.match(/\[,*\]/g) ?? []) klass = mono.mono_array_class_get(klass, suffix.length - 1);
    return klass;
  }

  private types(ids: readonly number[]): Mono.MonoType[] | null {
    const classes = ids.map((id) => this.classes.get(id) ?? null);
    return classes.every((klass) => klass !== null)
      ? classes.map((klass) => this.mono.mono_class_get_type(klass))
      : null;
  }

  private method({ type, args: argsId, name, signature }: MethodRecord): Mono.MonoMethod | null {
    const { mono } = this;
    const klass = this.classes.get(type);
    const args = this.argumentLists.get(argsId);
    if (!klass || !args) return null;
    for (const candidate of mono.mono_class_get_methods(klass)) {
      if (mono.mono_method_get_name(candidate) !== name) continue;
      const { class_inst, method_inst } = mono.mono_method_get_context(candidate);
      if (method_inst.length !== args.length) continue;
      const method =
        args.length > 0
          ? mono.mono_class_inflate_generic_method(candidate, { class_inst, method_inst: args })
          : candidate;
      if (signatureOf(mono, method) === signature) return method;
    }
    return null;
  }
}
