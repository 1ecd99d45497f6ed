// From methods to the records of an AOT profile.
import type * as Mono from "../../api/index.ts";
import { type AotRecord, none } from "./format.ts";

export function signatureOf(mono: typeof Mono, method: Mono.MonoMethod): string {
  const signature = mono.mono_method_signature(method);
  const result = mono.mono_type_full_name(mono.mono_signature_get_return_type(signature));
  return `${result}(${mono.mono_signature_get_desc(signature, true)})`;
}

/** Each `add` gives a record's id, or undefined for what a later run could not find: anything made by Reflection.Emit. */
export class AotDescription {
  readonly records: AotRecord[] = [];
  private readonly ids = new Map<unknown, number | undefined>();

  constructor(private readonly mono: typeof Mono) {}

  addMethod(method: Mono.MonoMethod): number | undefined {
    const { mono } = this;
    return this.once(method, () => {
      // A DynamicMethod has no row, though it may have an owner that does.
      if ((mono.mono_method_get_token(method) & 0xffffff) === 0) return undefined;
      const type = this.addType(mono.mono_method_get_class(method));
      const args = this.addArguments(mono.mono_method_get_context(method).method_inst);
      if (type === undefined || args === undefined) return undefined;
      const parameterCount = mono.mono_signature_get_param_count(mono.mono_method_signature(method));
      return {
        kind: "method",
        type,
        args,
        parameterCount,
        name: mono.mono_method_get_name(method),
        signature: signatureOf(mono, method),
      };
    });
  }

  private once(key: unknown, describe: () => AotRecord | undefined): number | undefined {
    if (!this.ids.has(key)) {
      const record = describe();
      this.ids.set(key, record && this.records.push(record) - 1);
    }
    return this.ids.get(key);
  }

  private addImage(image: Mono.MonoImage): number | undefined {
    const { mono } = this;
    if (mono.mono_image_is_dynamic(image)) return undefined;
    return this.once(image, () => ({
      kind: "image",
      name: mono.mono_image_get_name(image),
      mvid: mono.mono_image_get_guid(image),
    }));
  }

  /** Mono leaves out what has an array for a type argument. Here an array is its element's record, with a suffix. */
  private addType(klass: Mono.MonoClass): number | undefined {
    const { mono } = this;
    return this.once(klass, () => {
      let element = klass;
      let suffix = "";
      for (
        let rank;
        (rank = mono.mono_class_get_rank(element)) > 0;
        element = mono.mono_class_get_element_class(element)
      ) {
        suffix = `[${",".repeat(rank - 1)}]${suffix}`;
      }
      const image = this.addImage(mono.mono_class_get_image(element));
      const args = this.addArguments(mono.mono_class_get_context(element).class_inst);
      if (image === undefined || args === undefined) return undefined;
      return { kind: "type", image, args, name: this.pathOf(element) + suffix };
    });
  }

  private addArguments(args: readonly Mono.MonoType[]): number | undefined {
    if (args.length === 0) return none;
    const types = args.map((type) => this.addType(this.mono.mono_class_from_mono_type(type)));
    return types.every((id) => id !== undefined) ? this.once(types.join(), () => ({ kind: "args", types })) : undefined;
  }

  /** As Mono writes it, with the dot even where there is no namespace. */
  private pathOf(klass: Mono.MonoClass): string {
    const { mono } = this;
    const outer = mono.mono_class_get_nesting_type(klass);
    return (
      (outer ? `${this.pathOf(outer)}/` : `${mono.mono_class_get_namespace(klass)}.`) + mono.mono_class_get_name(klass)
    );
  }
}
