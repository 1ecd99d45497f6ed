import { CallingConvention } from "../../metadata/index.ts";
import type { Signature } from "../types/definitions.ts";
import { type Kind, kindOf, wordsOf } from "./frame.ts";
import { frameHeader } from "./ops/control.ts";

export interface ShapeArgument {
  readonly kind: Kind;
  /** In the callee's frame. */
  readonly word: number;
  readonly words: number;
}

/** Where the arguments of a call go. Signatures that differ only in ways that no call can tell share a shape. */
export interface CallShape {
  readonly id: number;
  /** With `this` first, and last the address of the extra arguments if it takes any. */
  readonly args: readonly ShapeArgument[];
  /** The first word after the arguments. */
  readonly end: number;
  readonly result: Kind | undefined;
  readonly resultWords: number;
}

export class CallShapes {
  readonly all: CallShape[] = [];
  private readonly byKey = new Map<string, CallShape>();
  private readonly bySignature = new WeakMap<Signature, CallShape>();

  of(signature: Signature): CallShape {
    let shape = this.bySignature.get(signature);
    if (!shape) this.bySignature.set(signature, (shape = this.intern(signature)));
    return shape;
  }

  private intern({ hasThis, params, returnType, callingConvention }: Signature): CallShape {
    const args: ShapeArgument[] = [];
    const count = params.length + Number(callingConvention === CallingConvention.VarArg);
    let end = frameHeader;
    let key = "";
    for (let i = hasThis ? -1 : 0; i < count; i++) {
      const type = i >= 0 && i < params.length ? params[i] : undefined;
      const kind = type ? kindOf(type) : "i";
      const words = type ? wordsOf(type).length : 1;
      if (type?.alignment === 8) end += end % 2;
      args.push({ kind, word: end, words });
      key += `${kind}${end}+${words}`;
      end += words;
    }
    const result = returnType.storage === "void" ? undefined : kindOf(returnType);
    const resultWords = result ? wordsOf(returnType).length : 0;
    key += ` ${end}${result}${resultWords}`;
    let shape = this.byKey.get(key);
    if (!shape) {
      this.byKey.set(key, (shape = { id: this.all.length, args, end, result, resultWords }));
      this.all.push(shape);
    }
    return shape;
  }
}
