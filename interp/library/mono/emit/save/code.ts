// A method's body, with the tokens of the saved module in place of those that it runs with.
import { CallingConvention, ElementType, type MethodBody, type OperandKind } from "../../../../../metadata/index.ts";
import type { MetadataWriter } from "../../../../../metadata/writer/metadata-writer.ts";
import { invalidProgram, notSupported } from "../../../../errors.ts";
import type { Local } from "../../../../types/definitions.ts";
import { Field } from "../../../../types/field.ts";
import type { Method } from "../../../../types/method.ts";
import { Type } from "../../../../types/type.ts";
import type { BuiltModule } from "../../../common/emit/built-assembly.ts";
import type { MemberEntry } from "../../../common/emit/tokens.ts";
import type { References } from "./references.ts";

const tokenOperands: readonly OperandKind[] = ["method", "field", "type", "token", "string", "signature"];

/** Undefined if it has no IL. */
export function savedBody(method: Method, metadata: MetadataWriter, references: References): MethodBody | undefined {
  const [body, code] = [method.def.body!(), method.def.code()];
  if (!body || !code) return undefined;

  function savedToken(token: number): number {
    const entry = (method.module as BuiltModule).entryFor(token);
    if (entry === undefined) {
      throw invalidProgram(`Token ${token.toString(16).padStart(8, "0")} in ${method} stands for nothing.`);
    }
    if (typeof entry === "string") {
      const saved = metadata.userString(entry);
      if (!saved)
        throw notSupported("saving more than 16 MB of string literals in one module, which no token can reach");
      return saved;
    }
    if ("member" in entry) return memberToken(entry, method, references);
    const signature = references.signature().method(entry, { modifiers: (at) => entry.modifiers[at - 1] }).bytes;
    return metadata.intern("StandAloneSig", { signature });
  }

  const bytes = body.code.slice();
  const view = new DataView(bytes.buffer);
  for (const { opcode, operand, next } of code.instructions) {
    if (tokenOperands.includes(opcode.operand)) view.setUint32(next - 4, savedToken(operand as number), true);
  }
  const locals = code.locals(method);
  return {
    ...body,
    code: bytes,
    localsToken:
      locals.length > 0 ? metadata.intern("StandAloneSig", { signature: encodeLocals(locals, references) }) : 0,
    clauses: body.clauses.map((clause) => ({
      ...clause,
      classToken: clause.classToken && savedToken(clause.classToken),
    })),
  };
}

/** As in `TokenTable`, a generic definition stands for an instance wherever `user` has type arguments to give it. */
function memberToken({ member, isDefinition, varargs }: MemberEntry, user: Method, references: References): number {
  const isOpen = user.typeArgs.length === 0;
  if (member instanceof Type) return isDefinition || isOpen ? references.definition(member) : references.type(member);
  if (member instanceof Field) return references.field(member, isOpen);
  const token = references.method(member, isOpen, varargs);
  const isInstance = member.uninstantiated !== member || (member.methodArgs.length > 0 && user.methodArgs.length > 0);
  return isInstance ? references.methodInstance(token, member.methodArgs) : token;
}

function encodeLocals(locals: readonly Local[], references: References): Uint8Array {
  const writer = references.signature().u8(CallingConvention.Locals).compressed(locals.length);
  for (const { type, pinned } of locals) (pinned ? writer.u8(ElementType.Pinned) : writer).type(type);
  return writer.bytes;
}
