import type { ClassLibrary, LibraryParts } from "../../common/class-library.ts";

/** A runtime on .NET's class library, with the state that only that library has. */
export interface NetParts extends LibraryParts {
  readonly library: ClassLibrary;
}
