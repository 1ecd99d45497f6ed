// Running a program's entry point.
import { Termination } from "../../errors.ts";
import type { Steps } from "../../execute/steps.ts";
import type { ImageAssembly } from "../../loading/assembly.ts";
import type { Method } from "../../types/method.ts";
import type { LibraryParts } from "./class-library.ts";
import { callOutermost, Starter } from "./unhandled.ts";

/** What the class library can ask about the program. */
export class Program {
  assembly: ImageAssembly | undefined;
  /** Its path, then its arguments. */
  commandLine: readonly string[] = [];
  exitCode = 0;
  /** Unless it is set, the domain is named after the program's file. */
  domainName: string | undefined;

  constructor(private readonly rt: LibraryParts) {}

  /** Returns the exit status so far. An unhandled exception is reported, and ends the run with a `Termination`. */
  *callMain(main: Method, args: readonly string[]): Steps<number> {
    const { objects, types } = this.rt;
    const { hasThis, params, returnType } = main.signature;
    const takesArguments = params.length === 1 && params[0] === types.vectorOf(types.string);
    if (
      hasThis ||
      main.isVararg ||
      (params.length > 0 && !takesArguments) ||
      !["void", "i32"].includes(returnType.storage)
    ) {
      throw new Termination(
        1,
        `${main} cannot be an entry point: it must be static, take nothing or a string[], and return nothing or an int.`,
      );
    }
    const passed = takesArguments ? [objects.vectorFrom(types.string, args)] : [];
    const result = yield* callOutermost(this.rt, Starter.Main, main, ...passed);
    if (result !== undefined) this.exitCode = Number(result) | 0;
    return this.exitCode;
  }

  /** Waits for the foreground threads, raises ProcessExit and runs finalizers. Returns the exit status. */
  *shutDown(): Steps<number> {
    yield* this.rt.library.shutdown.afterMain();
    return this.exitCode;
  }
}
