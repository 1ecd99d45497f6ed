// A DynamicMethod is copied out of its object when it is created, so the object itself can be collected.
import { BadImageError, CallingConvention, type MethodBody, MethodImplAttributes } from "../../../../metadata/index.ts";
import { invalidProgram, ManagedError } from "../../../errors.ts";
import type {
  MethodCode,
  MethodDefinition,
  NativeImport,
  ParameterDefinition,
  Signature,
} from "../../../types/definitions.ts";
import { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";
import type { Builder } from "./builder.ts";
import { EmittedCode, type EncodedParts } from "./emitted-code.ts";
import { memberOf, typeIn, typesIn } from "./members.ts";
import { callSiteOf } from "./signature-helper.ts";
import { SignatureReader } from "./signature-reader.ts";
import { type Entry, TokenTable } from "./tokens.ts";

class DynamicDefinition implements MethodDefinition {
  readonly origin = "dynamic";
  readonly token = 0;
  readonly name: string;
  readonly flags: number;
  readonly implFlags = MethodImplAttributes.NoInlining;

  readonly index = 0;
  readonly encoded: EncodedParts = {};
  private readonly shape: Signature;
  private emitted: EmittedCode | undefined;
  private parameters: readonly ParameterDefinition[] = [];

  constructor(object: Builder) {
    this.name = object.text("name")!;
    this.flags = object.word("attributes");
    this.shape = {
      hasThis: false,
      callingConvention: CallingConvention.Default,
      returnType: typeIn(object, "returnType"),
      params: typesIn(object, "parameters"),
    };
  }

  complete(object: Builder): void {
    const scope = new TokenTable(object.rt.types);
    // Each reference takes two elements, and its token is the index of the second.
    object.children("refs").forEach((reference, i) => scope.set(2 * i + 1, entryFor(reference)));
    this.emitted = new EmittedCode(scope, object, undefined, this.encoded);
    this.parameters = [this.shape.returnType, ...this.shape.params].map((_, position) => parameterOf(object, position));
  }

  genericParameters(): readonly Type[] {
    return [];
  }

  signature(): Signature {
    return this.shape;
  }

  code(): MethodCode {
    if (this.emitted) return this.emitted.decode(this.name);
    throw new ManagedError("System.InvalidOperationException", `The dynamic method '${this.name}' is not complete.`);
  }

  body(): MethodBody | undefined {
    return this.emitted?.body;
  }

  parameter(position: number): ParameterDefinition | undefined {
    return this.parameters[position];
  }

  nativeImport(): NativeImport | undefined {
    return undefined;
  }
}

/** Mono keeps ParameterBuilders. .NET keeps ParameterInfos, and none for the return value. */
function parameterOf(method: Builder, position: number): ParameterDefinition {
  const [parameter, name, flags] = method.has("pinfo")
    ? [method.element("pinfo", position), "name", "attrs"]
    : [method.element("_parameters", position - 1), "NameImpl", "AttrsImpl"];
  return { token: 0, name: parameter?.text(name) ?? null, flags: parameter?.word(flags) ?? 0 };
}

function entryFor(reference: Builder): Entry {
  const { rt, type, address } = reference;
  if (type === rt.types.string) return rt.objects.readString(address)!;
  if (type.kind === "szarray") return new SignatureReader(rt.types, rt.objects.bytesOf(address)).callSite();
  return type.name === "SignatureHelper" ? callSiteOf(reference) : { member: memberOf(reference) };
}

/**
 * Methods that call each other need their ids before they are created, but a handle in `mhandle` tells the class library
 * that it is done. So the id is also kept in a field that is left to the runtime.
 *
 * The method belongs to its module's global type, as in .NET: calling it must not run its owner's static constructor.
 */
export function dynamicMethod(object: Builder): Method {
  const { rt } = object;
  let method = rt.types.methods[object.word("referenced_by")];
  if (!method) {
    const module = rt.library.mirrors.moduleFrom(object.word("module"));
    method = new Method(module.findType("", "<Module>") ?? rt.types.object, new DynamicDefinition(object));
    object.setWord("referenced_by", method.id);
  }
  return method;
}

export const encodedPartsOf = (object: Builder): EncodedParts =>
  (dynamicMethod(object).def as DynamicDefinition).encoded;

export function createDynamicMethod(object: Builder): void {
  const { def, id } = dynamicMethod(object);
  try {
    (def as DynamicDefinition).complete(object);
  } catch (error) {
    throw error instanceof BadImageError ? invalidProgram(`Invalid data for ${def.name}: ${error.message}`) : error;
  }
  object.setWord("mhandle", id);
}
