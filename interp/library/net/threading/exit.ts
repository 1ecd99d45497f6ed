// The end of a program: an exception that nothing handled, and ProcessExit.
import type { Steps } from "../../../execute/steps.ts";
import { encodeUtf8 } from "../../common/c-strings.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { attempt, callOutermost, exceptionText, Starter } from "../../common/unhandled.ts";

/** As a shell reports a process that aborted. */
export const abortedStatus = 134;

export function* reportNetUnhandled(rt: LibraryParts, exception: number): Steps {
  yield* attempt(rt.types.core("System.AppContext").method("OnUnhandledException"), exception);
  rt.host.console.write(2, encodeUtf8(`Unhandled exception. ${yield* exceptionText(rt, exception)}\n`));
}

export function* raiseNetProcessExit(rt: LibraryParts): Steps {
  yield* callOutermost(rt, Starter.Runtime, rt.types.core("System.AppContext").method("OnProcessExit"));
}
