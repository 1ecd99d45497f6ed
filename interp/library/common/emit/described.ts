// What builders of several kinds have in common: attributes, constants, marshalling, modifiers and generic parameters.
import { ElementType, type MarshalDescriptor, NativeType, TableId } from "../../../../metadata/index.ts";
import { argumentError } from "../../../errors.ts";
import { Offset } from "../../../memory/layout.ts";
import type { AttributeDefinition, Constant, CustomModifier } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import { Type } from "../../../types/type.ts";
import { nameOf } from "../reflection/values/type-names.ts";
import type { Builder } from "./builder.ts";
import { methodOf, typeIn, typeOf, typesIn } from "./members.ts";
import type { TokenTable } from "./tokens.ts";

/** The CLR keeps a name in UTF-8, up to its first zero. */
export function storedName(builder: Builder, field = "name"): string {
  const name = builder.text(field)!;
  return builder.rt.library.followsClr ? name.split("\0", 1)[0].replace(/\p{Surrogate}/gu, "\ufffd") : name;
}

export function attributesIn(builder: Builder): AttributeDefinition[] {
  return builder.children("cattrs").map((attribute) => {
    const method = methodOf(attribute.child("ctor")!);
    return { method: () => method, blob: attribute.bytes("data")! };
  });
}

export function constantIn(builder: Builder): Constant {
  const { objects, types } = builder.rt;
  const boxed = builder.child("def_value");
  if (!boxed) return { element: ElementType.Class, value: null };
  const type = boxed.type.underlying;
  if (type === types.string) return { element: ElementType.String, value: objects.readString(boxed.address) };
  if (type === types.core("System.DateTime")) {
    // Its top two bits are its kind, and the rest its ticks.
    const ticks = BigInt.asUintN(62, builder.rt.memory.view.getBigUint64(boxed.address + Offset.Data, true));
    return { element: ElementType.I8, value: ticks };
  }
  if (type.primitive < ElementType.Boolean || type.primitive > ElementType.R8) {
    throw argumentError(`${type} is not a supported constant type.`);
  }
  return { element: type.primitive, value: objects.read(boxed.address + Offset.Data, type) };
}

export function marshalIn(builder: Builder): MarshalDescriptor | undefined {
  const info = builder.child("marshal_info");
  if (!info) return undefined;
  const nativeType = info.word("t");
  const given = (name: string): number | undefined =>
    info.flag("has_size") && info.word(name) >= 0 ? info.word(name) : undefined;
  switch (nativeType) {
    case NativeType.LPArray:
      return {
        nativeType,
        arraySubType: info.word("tbase") || NativeType.Max,
        sizeParamIndex: given("param_num"),
        sizeConst: given("count"),
      };
    case NativeType.ByValArray:
    case NativeType.ByValTStr:
      return { nativeType, sizeConst: info.word("count") };
    case NativeType.SafeArray:
      return { nativeType, safeArraySubType: info.word("tbase") };
    case NativeType.CustomMarshaler: {
      const marshaler = info.child("marshaltyperef");
      const marshalType = marshaler ? nameOf(typeOf(marshaler), "qualified") : info.text("marshaltype");
      return { nativeType, marshalType: marshalType ?? undefined, marshalCookie: info.text("mcookie") ?? undefined };
    }
    default:
      return { nativeType };
  }
}

/** From two Type[] objects. A signature lists them last to first, and reflection turns them round again. */
export function modifiersIn(required: Builder | undefined, optional: Builder | undefined): CustomModifier[] {
  return [required, optional]
    .flatMap((array) => (array?.elements() ?? []).map((type) => ({ required: array === required, type: typeOf(type) })))
    .reverse();
}

/** Of a method, constructor or property. Position 0 is the return value. */
export function signatureModifiersIn(builder: Builder, position: number): CustomModifier[] {
  if (position === 0) return modifiersIn(builder.child("returnModReq"), builder.child("returnModOpt"));
  return modifiersIn(builder.element("paramModReq", position - 1), builder.element("paramModOpt", position - 1));
}

/** Of a TypeBuilder or MethodBuilder. */
export function genericParametersIn(builder: Builder, owner: Type | Method, tokens: TokenTable): Type[] {
  const { types } = builder.rt;
  return builder.children("generic_params").map((object, index) => {
    const current = object.keep();
    const parameter = {
      name: object.text("name")!,
      index,
      token: tokens.nextToken(TableId.GenericParam),
      owner,
      get flags(): number {
        return current().word("attrs");
      },
      constraints(): Type[] {
        const base = current().word("base_type") ? [typeIn(current(), "base_type")] : [];
        return types.substituteAll([...base, ...typesIn(current(), "iface_constraints")], owner);
      },
      attributes: () => attributesIn(current()),
    };
    return new Type(types, owner instanceof Type ? "var" : "mvar", { parameter });
  });
}
