// Where the unmanaged forms of .NET on Unix differ from Mono's.
import { NativeType } from "../../../../metadata/index.ts";
import { argumentError, ManagedError } from "../../../errors.ts";
import { marshalOf } from "../../../types/annotations.ts";
import type { Field } from "../../../types/field.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { Marshaller } from "../../common/marshal/marshaller.ts";
import { inlineStringForm, type NativeForm, wordForm } from "../../common/marshal/native-forms.ts";
import { Callbacks } from "./callbacks.ts";

const currencyScale = 4;

/** CY: a count of ten-thousandths. */
function currencyForm({ memory: { view } }: LibraryParts): NativeForm {
  return {
    size: 8,
    alignment: 8,
    isBlittable: false,
    toNative(native, managed) {
      const flags = view.getInt32(managed, true);
      const digits = (BigInt(view.getUint32(managed + 4, true)) << 64n) | view.getBigUint64(managed + 8, true);
      const [scaled, divisor] = [digits * 10n ** BigInt(currencyScale), 10n ** BigInt((flags >> 16) & 0xff)];
      const [whole, twiceRest] = [scaled / divisor, 2n * (scaled % divisor)];
      const rounded = twiceRest > divisor || (twiceRest === divisor && whole % 2n === 1n) ? whole + 1n : whole;
      const value = flags < 0 ? -rounded : rounded;
      if (BigInt.asIntN(64, value) !== value)
        throw new ManagedError("System.OverflowException", "Value was either too large or too small for a Currency.");
      view.setBigInt64(native, value, true);
    },
    fromNative(native, managed) {
      const value = view.getBigInt64(native, true);
      let [digits, scale] = [value < 0n ? -value : value, currencyScale];
      for (; scale > 0 && digits % 10n === 0n; scale--) digits /= 10n;
      view.setInt32(managed, (value < 0n ? 1 << 31 : 0) | (scale << 16), true);
      view.setInt32(managed + 4, 0, true);
      view.setBigUint64(managed + 8, digits, true);
    },
  };
}

export class NetMarshaller extends Marshaller {
  readonly callbacks = new Callbacks(this.rt, this);

  override cannotMarshal(type: Type): ManagedError {
    return argumentError(
      `Type '${type}' cannot be marshaled as an unmanaged structure; no meaningful size or offset can be computed.`,
    );
  }

  protected override fieldForm(field: Field, isWide: boolean): NativeForm {
    const { rt, callbacks } = this;
    const { type, owner } = field;
    const given = marshalOf(owner.module, field.def);
    const nativeType = given?.nativeType;
    // These would need COM.
    const isInterface = type === rt.types.object || type.isInterface;
    if (isInterface || (type.rank > 0 && nativeType !== NativeType.ByValArray)) throw this.cannotMarshal(owner);
    if (nativeType === NativeType.Currency && type === rt.types.core("System.Decimal")) return currencyForm(rt);
    if (type.isDelegate) {
      return wordForm(
        rt,
        (delegate) => callbacks.pointerTo(delegate),
        (pointer) => callbacks.delegateFor(pointer, type),
      );
    }
    if (type === rt.types.string && nativeType === NativeType.ByValTStr) {
      const length = given!.sizeConst ?? 0;
      return inlineStringForm(rt, length, isWide, length);
    }
    const isUtf16 = nativeType === NativeType.LPTStr;
    return this.formOf(type, isUtf16 ? { nativeType: NativeType.LPWStr } : given, isWide);
  }
}
