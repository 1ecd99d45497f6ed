/** A C# compiler that runs on cilvm, set up for one source file. */
export interface Compiler {
  /** Its assembly, which runs on `library`, as does what it makes. */
  readonly path: string;
  readonly library: "mono" | "net";
  /** The ending of the assembly that it makes. */
  readonly extension: ".exe" | ".dll";
  /** All that decides its output, apart from the files' names. */
  readonly flags: readonly string[];
  /** Further source files, by name. */
  readonly additions: Readonly<Record<string, string>>;
}
