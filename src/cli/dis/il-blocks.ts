// Exception clauses as nested blocks. A method whose clauses do not nest that way keeps them as ranges of labels.
import { type Body, limits, type ResolvedClause } from "../../../metadata/package.ts";

export interface Block {
  readonly kind: "try" | "filter" | "handler";
  readonly clause: ResolvedClause;
  readonly start: number;
  readonly end: number;
}

/** The blocks in the order in which they open, or undefined if braces cannot express the clauses. */
export function nestBlocks({ clauses, instructions, code }: Body): Block[] | undefined {
  if (clauses.length === 0) return [];
  const statements = groupStatements(clauses);
  const boundaries = new Set([code.length, ...instructions.map(({ offset }) => offset)]);
  const isWhole = ({ start, end }: Block): boolean => start < end && boundaries.has(start) && boundaries.has(end);
  if (!statements?.every((statement) => statement.every(isWhole))) return undefined;

  const statementEnd = new Map(statements.flatMap((blocks) => blocks.map((block) => [block, blocks.at(-1)!.end])));
  const blocks = statements.flat().sort((a, b) => a.start - b.start || b.end - a.end);
  const open: Block[] = [];
  for (const block of blocks) {
    while (open.length > 0 && open.at(-1)!.end <= block.start) open.pop();
    if (statementEnd.get(block)! > (open.at(-1)?.end ?? code.length)) return undefined;
    if (open.push(block) > limits.nesting) return undefined;
  }
  return blocks;
}

/** A statement is a protected block with its handlers, which must follow it without a gap. */
function groupStatements(clauses: readonly ResolvedClause[]): Block[][] | undefined {
  const statements = new Map<string, Block[]>();
  for (const clause of clauses) {
    const { tryOffset, tryLength, filterOffset, handlerOffset, handlerLength } = clause;
    const key = `${tryOffset} ${tryLength}`;
    const blocks = statements.get(key) ?? [{ kind: "try", clause, start: tryOffset, end: tryOffset + tryLength }];
    statements.set(key, blocks);
    const isFilter = clause.kind === "filter";
    if (blocks.at(-1)!.end !== (isFilter ? filterOffset : handlerOffset)) return undefined;
    if (isFilter) blocks.push({ kind: "filter", clause, start: filterOffset, end: handlerOffset });
    blocks.push({ kind: "handler", clause, start: handlerOffset, end: handlerOffset + handlerLength });
  }
  return [...statements.values()];
}
