// How Mono reports an exception that nothing handled.
import { construct, type Steps } from "../../../execute/steps.ts";
import { exceptionMessage, innerException } from "../../../objects/exception-objects.ts";
import { encodeUtf8 } from "../../common/c-strings.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { exceptionText, Starter } from "../../common/unhandled.ts";
import type { MonoParts } from "../state/parts.ts";

/** A missing assembly is a fault of the installation, which a stack trace would only hide. */
function missingAssembly(rt: MonoParts, exception: number): string | undefined {
  const { objects } = rt;
  const inner = innerException(rt, exception);
  const cause =
    objects.typeOf(exception).fullName === "System.TypeInitializationException" && inner ? inner : exception;
  if (objects.typeOf(cause).fullName !== "System.IO.FileNotFoundException") return undefined;
  const message = exceptionMessage(rt, cause);
  if (!message?.startsWith("Could not load file or assembly")) return undefined;
  return `${message} Put it beside the program, or name its folder in MONO_PATH.\n`;
}

/** Raises AppDomain.UnhandledException, and prints the exception. */
export function* reportUnhandled(rt: MonoParts, exception: number): Steps {
  const newArgs = rt.types.core("System.UnhandledExceptionEventArgs").method(".ctor", 2);
  yield* rt.library.domain.raise("UnhandledException", () => construct(rt, newArgs, exception, true));
  const report = missingAssembly(rt, exception) ?? `\nUnhandled Exception:\n${yield* exceptionText(rt, exception)}\n`;
  rt.host.console.write(2, encodeUtf8(report));
}

export const unhandled = internalCalls("System.AppDomain", (rt: MonoParts) => ({
  DoUnhandledException: (_self: number, exception: number) => reportUnhandled(rt, exception),
}));

/** The exit statuses are Mono's. An AppDomainUnloadedException outside Main ends only its thread. */
export function statusAfterUnhandled(rt: MonoParts, exception: number, starter: Starter): number | undefined {
  const isUnload = rt.objects.typeOf(exception) === rt.types.core("System.AppDomainUnloadedException");
  if (isUnload && starter !== Starter.Main) return undefined;
  return starter === Starter.Runtime ? 255 : 1;
}
