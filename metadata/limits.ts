/**
 * What a file may ask of the reader. Every other count is checked against the bytes that remain to hold it, so memory
 * stays proportional to the size of the file.
 */
export const limits = {
  /** Rows in one table: a token has 24 bits for the row. */
  rows: 0xffffff,
  /** Depth of a signature, an attribute value, nested types or a chain of references. */
  nesting: 256,
  /** Dimensions of an array type. */
  arrayRank: 32,
  /** Generic parameters of one method: their numbers have 16 bits. */
  genericArity: 0xffff,
  /** Types in one signature, with all their parts. */
  typeNodes: 65536,
  /** Those of them that come from expanding TypeSpec rows, each of which can double the count. */
  expandedTypeNodes: 1024,
  /** Characters in the full name of a type definition or reference. */
  nameLength: 4096,
  /** Bytes of one field's data that runs past what its section stores. */
  zeroFilledBytes: 16 * 1024 * 1024,
  /** Bytes in the path of a source file in a PDB. */
  pathBytes: 32768,
  /** Bytes of an embedded PDB once inflated. */
  embeddedPdbBytes: 256 * 1024 * 1024,
} as const;
