// Methods that no image defines: those of arrays, and the runtime's wrappers.
import { CallingConvention, MethodAttributes } from "../../metadata/index.ts";
import type { MethodCode, MethodDefinition, NativeImport, Signature } from "./definitions.ts";
import type { Type } from "./type.ts";

export function signatureOf(hasThis: boolean, returnType: Type, params: readonly Type[]): Signature {
  return { hasThis, callingConvention: CallingConvention.Default, returnType, params };
}

export class SyntheticDefinition implements MethodDefinition {
  readonly origin = "wrapper";
  readonly token = 0;
  readonly index = 0;
  readonly flags: number;

  constructor(
    readonly name: string,
    private readonly shape: Signature,
    readonly code: () => MethodCode | undefined = () => undefined,
    readonly implFlags = 0,
  ) {
    const special = name === ".ctor" ? MethodAttributes.SpecialName | MethodAttributes.RTSpecialName : 0;
    this.flags = MethodAttributes.Public | special | (shape.hasThis ? 0 : MethodAttributes.Static);
  }

  genericParameters(): readonly Type[] {
    return [];
  }

  signature(): Signature {
    return this.shape;
  }

  nativeImport(): NativeImport | undefined {
    return undefined;
  }
}
