// Encodes the arguments of a CustomAttributeBuilder: ECMA-335 II.23.3.
import { ElementType } from "../../../../metadata/index.ts";
import { ByteWriter } from "../../../../metadata/writer/byte-writer.ts";
import { argumentError } from "../../../errors.ts";
import { call, dispatch, type Steps } from "../../../execute/steps.ts";
import { Offset } from "../../../memory/layout.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { nameOf } from "../reflection/values/type-names.ts";
import { Builder } from "./builder.ts";
import { methodOf, typeOf } from "./members.ts";

const prolog = 1;
const markers = { Field: 0x53, Property: 0x54 } as const;

/** Two arrays of one length: the FieldInfos or PropertyInfos, and their values. */
type Named = readonly [members: number, values: number];

export class AttributeBlob extends ByteWriter {
  private readonly systemType: Type;

  constructor(private readonly rt: LibraryParts) {
    super();
    this.systemType = rt.types.core("System.Type");
  }

  *encode(constructor: number, args: number, properties: Named, fields: Named): Steps<Uint8Array> {
    const { rt } = this;
    const { objects } = rt;
    const values = objects.wordsOf(args);
    this.u16(prolog);
    methodOf(new Builder(rt, constructor)).signature.params.forEach((type, i) => this.boxed(type, values[i]));
    this.u16(objects.wordsOf(properties[0]).length + objects.wordsOf(fields[0]).length);
    yield* this.named("Property", properties);
    yield* this.named("Field", fields);
    return this.bytes;
  }

  /** The members may be builders or the runtime's, so each is asked for its name and type. */
  private *named(kind: keyof typeof markers, [members, values]: Named): Steps {
    const { rt } = this;
    const { objects } = rt;
    const info = rt.types.core(`System.Reflection.${kind}Info`);
    for (const i of objects.wordsOf(members).keys()) {
      const ask = (getter: string): Steps<number> =>
        call(...dispatch(rt, info.method(getter), objects.wordsOf(members)[i]));
      const name = objects.readString(yield* ask("get_Name"));
      const type = typeOf(new Builder(rt, yield* ask(`get_${kind}Type`)));
      this.u8(markers[kind]).type(type).serString(name).boxed(type, objects.wordsOf(values)[i]);
    }
  }

  private type(type: Type): this {
    if (type.kind === "szarray") return this.u8(ElementType.SzArray).type(type.element!);
    if (type === this.rt.types.object) return this.u8(ElementType.Boxed);
    if (type.extends(this.systemType)) return this.u8(ElementType.Type);
    if (type.isEnum) return this.u8(ElementType.Enum).serString(nameOf(type, "qualified"));
    if (type.primitive >= ElementType.Boolean && type.primitive <= ElementType.String) return this.u8(type.primitive);
    throw argumentError(`An attribute cannot hold a value of type ${type}.`);
  }

  /** Writes an object as a value of `type`. */
  private boxed(type: Type, object: number): this {
    const { rt } = this;
    const { objects, types } = rt;
    const actual = object === 0 ? types.string : objects.typeOf(object);
    if (type === types.object) {
      if (actual === type) throw argumentError(`An attribute cannot hold a value of type ${type}.`);
      return this.type(actual).boxed(actual, object);
    }
    if (type.isValueType && type.storage !== "struct" && type.storage === actual.storage) {
      return this.raw(rt.memory.bytes(object + Offset.Data, type.size));
    }
    if (type.extends(this.systemType) && (object === 0 || actual.extends(this.systemType))) {
      return this.serString(object === 0 ? null : nameOf(typeOf(new Builder(rt, object)), "qualified"));
    }
    if (type === types.string && actual === type) return this.serString(objects.readString(object));
    if (type.kind === "szarray" && object === 0) return this.u32(-1);
    if (type.kind === "szarray" && actual.kind === "szarray") {
      const length = objects.lengthOf(object);
      this.u32(length);
      for (let i = 0; i < length; i++) {
        this.boxed(type.element!, objects.box(actual.element!, objects.elementAddress(object, i)));
      }
      return this;
    }
    throw argumentError(`An attribute cannot hold ${object === 0 ? "null" : actual} as a value of type ${type}.`);
  }
}
