// The unmanaged layouts of structs and classes, for Marshal and for P/Invoke.
import { type MarshalDescriptor, TypeAttributes } from "../../../../metadata/index.ts";
import { argumentError, type ManagedError } from "../../../errors.ts";
import { alignUp } from "../../../memory/layout.ts";
import { marshalOf } from "../../../types/annotations.ts";
import type { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { blittableForm, formOf, type NativeForm } from "./native-forms.ts";

export type { NativeForm };

export interface NativeField {
  readonly field: Field;
  readonly offset: number;
  readonly form: NativeForm;
}

/** For a class, `managed` is the address of the object. For a struct it is that of its data. */
export interface NativeLayout extends NativeForm {
  /** Those of base classes first. */
  readonly fields: readonly NativeField[];
  destroy(native: number): void;
}

export const hasLayout = (type: Type): boolean =>
  type.kind === "class" && (type.flags & TypeAttributes.LayoutMask) !== TypeAttributes.AutoLayout;

/** The one field of an inline array. `stride` is the managed size of an element. */
function repeatedForm(element: NativeForm, length: number, stride: number): NativeForm {
  const forEach =
    (act: (native: number, managed: number) => void) =>
    (native: number, managed = 0): void => {
      for (let i = 0; i < length; i++) act(native + i * element.size, managed + i * stride);
    };
  return {
    ...element,
    size: element.size * length,
    toNative: forEach(element.toNative),
    fromNative: forEach(element.fromNative),
    destroy: element.destroy && forEach(element.destroy),
  };
}

export class Marshaller {
  /** Undefined while it is being worked out. */
  private readonly layouts = new Map<Type, NativeLayout | undefined>();

  constructor(protected readonly rt: LibraryParts) {}

  /** The form of a value as a field. `isWide` says that text is UTF-16 unless the descriptor says otherwise. */
  formOf(type: Type, descriptor?: MarshalDescriptor, isWide = false): NativeForm {
    return formOf(this.rt, (inner) => this.layoutOf(inner), type, descriptor, isWide);
  }

  /** Throws ArgumentException for a type that has no layout, or that holds itself. */
  layoutOf(type: Type): NativeLayout {
    const known = this.layouts.get(type);
    if (known) return known;
    if (this.layouts.has(type) || !hasLayout(type) || type.isOpen) throw this.cannotMarshal(type);
    this.layouts.set(type, undefined);
    let layout: NativeLayout | undefined;
    try {
      return (layout = this.layOut(type));
    } finally {
      if (layout) this.layouts.set(type, layout);
      else this.layouts.delete(type);
    }
  }

  cannotMarshal(type: Type): ManagedError {
    return argumentError(`Type ${type} cannot be marshaled as an unmanaged structure.`, "t");
  }

  protected fieldForm(field: Field, isWide: boolean): NativeForm {
    return this.formOf(field.type, marshalOf(field.owner.module, field.def), isWide);
  }

  private layOut(type: Type): NativeLayout {
    const base = type.isValueType || type.depth < 2 ? undefined : this.layoutOf(type.parent!);
    const given = type.def!.explicitLayout();
    const isExplicit = (type.flags & TypeAttributes.LayoutMask) === TypeAttributes.ExplicitLayout;
    const isWide = (type.flags & TypeAttributes.StringFormatMask) === TypeAttributes.UnicodeClass;
    const inlineLength = type.def!.inlineLength?.();
    const fields = [...(base?.fields ?? [])];
    const start = fields.length > 0 ? base!.size : 0;
    let [end, alignment] = [start, base?.alignment ?? 1];
    for (const field of type.fields.filter(({ isStatic }) => !isStatic)) {
      const one = this.fieldForm(field, isWide);
      const form = inlineLength ? repeatedForm(one, inlineLength, field.type.size) : one;
      const fieldAlignment = Math.min(form.alignment, given.packing || 8);
      const offset = isExplicit ? start + (field.def.explicitOffset() ?? 0) : alignUp(end, fieldAlignment);
      fields.push({ field, offset, form });
      end = Math.max(end, offset + form.size);
      alignment = Math.max(alignment, fieldAlignment);
    }
    const size =
      given.size > 0 && start + given.size >= end ? start + given.size : Math.max(alignUp(end, alignment), 1);
    const destroy = (native: number): void => fields.forEach(({ form, offset }) => form.destroy?.(native + offset));
    const isSame = ({ form, field, offset }: NativeField): boolean => form.isBlittable && field.offset === offset;
    // Copied whole, because a fixed buffer's bytes lie past its one field.
    if (type.isValueType && type.size === size && fields.every(isSame))
      return { ...blittableForm(this.rt, size, alignment), fields, destroy };
    return {
      size,
      alignment,
      isBlittable: false,
      fields,
      destroy,
      toNative: (native, managed) =>
        fields.forEach(({ form, offset, field }) => form.toNative(native + offset, managed + field.offset)),
      fromNative: (native, managed) =>
        fields.forEach(({ form, offset, field }) => form.fromNative(native + offset, managed + field.offset)),
    };
  }
}
