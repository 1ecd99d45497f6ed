// The Portable PDB format 1.0: metadata tables 0x30 to 0x37, under a root of their own.
import { readerFor } from "../byte-reader.ts";
import { limits } from "../limits.ts";
import { Metadata } from "../raw/metadata.ts";
import { decodeUtf8 } from "../text.ts";
import { TableId, tokenRow, tokenTable } from "../tokens.ts";
import type { LocalName, SequencePoint, Symbols } from "./symbols.ts";

const hiddenLine = 0xfeefee;

export class PortablePdb implements Symbols {
  readonly format = "portable-pdb";
  readonly guid: Uint8Array;
  private readonly metadata: Metadata;
  private readonly paths = new Map<number, string>();

  constructor(
    bytes: Uint8Array,
    readonly file: string,
  ) {
    this.metadata = new Metadata(bytes, file, 0, bytes.length);
    this.guid = (this.metadata.stream("#Pdb") ?? this.metadata.fail("a #Pdb stream")).bytes(16);
  }

  documents(): string[] {
    return Array.from({ length: this.metadata.tables.Document.count }, (_, index) => this.path(index + 1));
  }

  sequencePoints(methodToken: number): SequencePoint[] {
    const table = this.metadata.tables.MethodDebugInformation;
    const row = methodRow(methodToken);
    if (row < 1 || row > table.count) return [];
    const reader = readerFor(this.metadata.blob(table.get(row, "sequencePoints")), this.metadata);
    if (reader.remaining === 0) return [];
    reader.compressed(); // The locals signature, which the method's body also gives.
    let file = this.path(table.get(row, "document") || reader.compressed());

    const points: SequencePoint[] = [];
    let offset = 0;
    let visible: SequencePoint | undefined;
    while (reader.remaining > 0) {
      const step = reader.compressed();
      if (step === 0 && points.length > 0) {
        file = this.path(reader.compressed());
        continue;
      }
      offset += step;
      const lines = reader.compressed();
      const columns = lines === 0 ? reader.compressed() : reader.compressedSigned();
      if (lines === 0 && columns === 0) {
        points.push({ offset, file, line: hiddenLine, column: 0, endLine: hiddenLine, endColumn: 0, hidden: true });
        continue;
      }
      const line = visible ? visible.line + reader.compressedSigned() : reader.compressed();
      const column = visible ? visible.column + reader.compressedSigned() : reader.compressed();
      visible = { offset, file, line, column, endLine: line + lines, endColumn: column + columns, hidden: false };
      points.push(visible);
    }
    return points;
  }

  locals(methodToken: number): LocalName[] {
    const { LocalScope, LocalVariable } = this.metadata.tables;
    const locals: LocalName[] = [];
    for (const scope of LocalScope.find("method", methodRow(methodToken))) {
      const startOffset = LocalScope.get(scope, "startOffset");
      const endOffset = startOffset + LocalScope.get(scope, "length");
      for (const row of LocalScope.range(scope, "variableList")) {
        const name = this.metadata.string(LocalVariable.get(row, "name"));
        locals.push({ index: LocalVariable.get(row, "index"), name, startOffset, endOffset });
      }
      if (locals.length > LocalVariable.count) LocalScope.fail(scope, "variableList", "variables of one scope only");
    }
    return locals;
  }

  /** A document's name is a separator, then blobs for the parts between separators. */
  private path(row: number): string {
    let path = this.paths.get(row);
    if (path !== undefined) return path;
    const { metadata } = this;
    const reader = readerFor(metadata.blob(metadata.tables.Document.get(row, "name")), metadata);
    const separator = reader.u8();
    const parts: string[] = [];
    for (let length = 0; reader.remaining > 0;) {
      const part = metadata.blob(reader.compressed());
      length += part.length + 1;
      if (length > limits.pathBytes) reader.fail(`a path of at most ${limits.pathBytes} bytes`);
      parts.push(decodeUtf8(part));
    }
    path = parts.join(separator === 0 ? "" : String.fromCharCode(separator));
    this.paths.set(row, path);
    return path;
  }
}

function methodRow(token: number): number {
  return tokenTable(token) === TableId.MethodDef ? tokenRow(token) : 0;
}
