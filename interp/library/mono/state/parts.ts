import type { ClassLibrary, LibraryParts } from "../../common/class-library.ts";
import type { MonoConsoleInput } from "./console-input.ts";
import type { Domain } from "./domain.ts";
import type { OpenFiles } from "./open-files.ts";

/** A runtime on Mono's class library, with the state that only that library has. */
export interface MonoParts extends LibraryParts {
  readonly library: ClassLibrary & {
    readonly domain: Domain;
    readonly openFiles: OpenFiles;
    readonly consoleInput: MonoConsoleInput;
  };
}
