// Values as Mono's --trace prints them. Where Mono shows a struct's bytes or a reference's address, these show contents.
import type * as Mono from "../api/index.ts";
import { qualifiedName } from "./origins.ts";

/** A line of the trace stays one line. */
const escaped = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(["\\])/g, "$1");

const staticField = 0x10;

export class TraceValues {
  constructor(private readonly mono: typeof Mono) {}

  className(object: Mono.MonoObject): string {
    return qualifiedName(this.mono, this.mono.mono_object_get_class(object));
  }

  self(value: Mono.MonoValue, method: Mono.MonoMethod): string {
    const { mono } = this;
    const klass = mono.mono_method_get_class(method);
    if (mono.mono_class_is_valuetype(klass)) return `value:${this.argument(value, mono.mono_class_get_type(klass))}`;
    if (value === null || typeof value !== "object") return "this:NULL";
    const isString = mono.mono_object_get_class(value) === mono.mono_get_string_class();
    return `this:${isString ? this.object(value) : `${this.address(value)}[${this.className(value)}]`}`;
  }

  argument(value: Mono.MonoValue, type: Mono.MonoType): string {
    const { mono } = this;
    const klass = mono.mono_class_from_mono_type(type);
    let text: string;
    if (value === null) text = "(nil)";
    else if (typeof value === "object")
      text = mono.mono_class_is_valuetype(klass) ? this.struct(value) : this.object(value);
    else if (typeof value === "bigint") text = `0x${BigInt.asUintN(64, value).toString(16).padStart(16, "0")}`;
    else text = this.isFloat(klass) ? Number(value).toFixed(6) : String(Number(value));
    return mono.mono_type_is_byref(type) ? `[BYREF:${text}]` : text;
  }

  result(value: Mono.MonoValue, type: Mono.MonoType): string {
    const { mono } = this;
    if (mono.mono_type_is_void(type)) return "";
    const text = this.argument(value, type);
    if (typeof value === "object") return text;
    return (
      (typeof value === "bigint"
        ? "lresult="
        : this.isFloat(mono.mono_class_from_mono_type(type))
          ? "FP="
          : "result=") + text
    );
  }

  text(value: Mono.MonoValue | string): string {
    return escaped(String(value));
  }

  private isFloat(klass: Mono.MonoClass): boolean {
    return klass === this.mono.mono_get_double_class() || klass === this.mono.mono_get_single_class();
  }

  private address(object: Mono.MonoObject): string {
    return `0x${this.mono.mono_object_get_address(object).toString(16)}`;
  }

  private object(object: Mono.MonoObject): string {
    const { mono } = this;
    const klass = mono.mono_object_get_class(object);
    const address = this.address(object);
    if (klass === mono.mono_get_string_class()) return `[STRING:${address}:${this.text(object)}]`;
    if (!mono.mono_class_is_valuetype(klass)) return `[${this.className(object)}:${address}]`;
    const value = mono.mono_object_unbox(object);
    if (typeof value === "object") return `[${this.className(object)}:${address}]`;
    return `[${mono.mono_class_get_name(klass).toUpperCase()}:${address}:${value}]`;
  }

  private struct(box: Mono.MonoObject): string {
    const { mono } = this;
    const fields = mono
      .mono_class_get_fields(mono.mono_object_get_class(box))
      .filter((field) => !(mono.mono_field_get_flags(field) & staticField));
    const show = (field: Mono.MonoClassField): string => {
      const [value, type] = [mono.mono_field_get_value(box, field), mono.mono_field_get_type(field)];
      // A ref field, such as a span's, gives only its address.
      const text = mono.mono_type_is_byref(type)
        ? `0x${(Number(value) >>> 0).toString(16)}`
        : this.argument(value, type);
      return `${mono.mono_field_get_name(field)}=${text}`;
    };
    return `{${fields.map(show).join(", ")}}`;
  }
}
