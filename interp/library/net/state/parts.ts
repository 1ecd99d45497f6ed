import type { ClassLibrary, LibraryParts } from "../../common/class-library.ts";
import type { Application } from "../application/application.ts";
import type { LoadContexts } from "../loading/contexts/contexts.ts";
import type { NetPool } from "./pool.ts";
import type { UnixProcess } from "./unix.ts";

/** A runtime on .NET's class library, with the state that only that library has. */
export interface NetParts extends LibraryParts {
  readonly library: ClassLibrary & {
    readonly application: Application;
    readonly contexts: LoadContexts;
    readonly pool: NetPool;
    readonly unix: UnixProcess;
  };
}
