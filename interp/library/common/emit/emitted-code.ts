// The code in an ILGenerator.
import { readExceptionSection } from "../../../../metadata/il/method-body.ts";
import {
  BadImageError,
  ByteReader,
  decodeInstructions,
  type ExceptionClause,
  type MethodBody,
  TableId,
} from "../../../../metadata/index.ts";
import { invalidProgram } from "../../../errors.ts";
import type { Local, MethodCode } from "../../../types/definitions.ts";
import type { Builder } from "./builder.ts";
import { typeIn } from "./members.ts";
import { SignatureReader } from "./signature-reader.ts";
import type { TokenTable } from "./tokens.ts";

/** By `ILExceptionBlock.type`. */
const clauseKinds = ["catch", "filter", "finally", undefined, "fault"] as const;

/** What DynamicILInfo gives in place of a generator's locals and exception blocks. */
export interface EncodedParts {
  locals?: Uint8Array;
  exceptions?: Uint8Array;
}

export class EmittedCode {
  readonly body: MethodBody;
  private readonly openLocals: readonly Local[];

  /** `method` is a MethodBuilder, ConstructorBuilder or DynamicMethod, with `bytes` in place of any generator's. */
  constructor(
    private readonly scope: TokenTable,
    method: Builder,
    bytes?: Uint8Array,
    { locals, exceptions }: EncodedParts = {},
  ) {
    const generator = bytes ? undefined : method.child("ilgen");
    const code = bytes ?? generator!.bytes("code")!.subarray(0, generator!.word("code_len"));
    this.body = {
      code,
      maxStack: generator?.word("max_stack") ?? 8,
      initLocals: method.flag("init_locals"),
      localsToken: 0,
      clauses: exceptions?.length
        ? readExceptionSection(new ByteReader(exceptions), code.length)
        : readClauses(scope, generator?.children("ex_handlers") ?? []),
    };
    this.openLocals = locals?.length
      ? new SignatureReader(scope.system, locals).locals()
      : (generator?.children("locals") ?? []).map((local) => ({
          type: typeIn(local, "type"),
          pinned: local.flag("is_pinned"),
        }));
  }

  decode(name: string): MethodCode {
    const { scope, body, openLocals } = this;
    try {
      return {
        scope,
        instructions: decodeInstructions(body.code),
        clauses: body.clauses,
        locals: (context) =>
          openLocals.map(({ type, pinned }) => ({ type: scope.system.substitute(type, context), pinned })),
      };
    } catch (error) {
      throw error instanceof BadImageError ? invalidProgram(`Invalid IL code in ${name}: ${error.message}`) : error;
    }
  }
}

/** Inner clauses come first, as ECMA-335 II.19 requires. A block that lies inside another is the shorter of the two. */
function readClauses(scope: TokenTable, blocks: readonly Builder[]): ExceptionClause[] {
  const extent = (clauses: readonly ExceptionClause[]): number =>
    Math.max(...clauses.map((clause) => clause.handlerOffset + clause.handlerLength - clause.tryOffset));
  return blocks
    .map((block) => readBlock(scope, block))
    .sort((a, b) => extent(a) - extent(b))
    .flat();
}

function readBlock(scope: TokenTable, block: Builder): ExceptionClause[] {
  const tryOffset = block.word("start");
  const handlers = block.children("handlers");
  if (handlers.length === 0) throw invalidProgram("An exception block has no handler.");
  return handlers.map((handler, i) => {
    const kind = clauseKinds[handler.word("type")];
    if (!kind) throw invalidProgram("A filter has no handler.");
    const handlerOffset = handler.word("start");
    return {
      kind,
      tryOffset,
      // A finally block also guards the handlers before it.
      tryLength: kind === "finally" && i > 0 ? handlerOffset - tryOffset : block.word("len"),
      handlerOffset,
      handlerLength: handler.word("len"),
      classToken: kind === "catch" ? scope.add(TableId.TypeSpec, { member: typeIn(handler, "extype") }) : 0,
      filterOffset: kind === "filter" ? handler.word("filter_offset") : 0,
    };
  });
}
