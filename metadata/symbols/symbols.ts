/** Where a statement's code starts, and the text it came from. Lines and columns count from 1; 0 is unknown. */
export interface SequencePoint {
  readonly offset: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** Just past the last character. */
  readonly endColumn: number;
  /** Code that the compiler added. Its line and column mean nothing. */
  readonly hidden: boolean;
}

export interface LocalName {
  /** The slot in the method's locals signature. */
  readonly index: number;
  readonly name: string;
  /** The IL offsets of the block that declares it; `endOffset` is exclusive. */
  readonly startOffset: number;
  /** Infinity where the format says only "the whole method". */
  readonly endOffset: number;
}

/** Debug symbols of either format. Methods are named by MethodDef token; one without symbols gives empty lists. */
export interface Symbols {
  readonly format: "portable-pdb" | "mdb";
  /** The name of the symbol file, as used in errors. */
  readonly file: string;
  /** The GUID that ties the symbols to one build: the module's MVID for an .mdb, the CodeView entry's for a PDB. */
  readonly guid: Uint8Array;
  /** The paths of the source files. */
  documents(): string[];
  /** In order of IL offset. */
  sequencePoints(methodToken: number): SequencePoint[];
  locals(methodToken: number): LocalName[];
}

/** The statement that the instruction at `offset` belongs to: the last visible point at or before it. */
export function sequencePointAt(points: readonly SequencePoint[], offset: number): SequencePoint | undefined {
  return points.findLast((point) => point.offset <= offset && !point.hidden);
}
