// Running a program's entry point.
import { ThrownObject } from "../errors.ts";
import type { Runtime } from "../runtime.ts";
import type { ImageAssembly } from "../types/assembly.ts";
import type { Method } from "../types/method.ts";
import { activationsAt } from "./frames.ts";
import { dispatch, type Steps, tryCall } from "./steps.ts";

/** What the class library can ask about the program. */
export class Program {
  assembly: ImageAssembly | undefined;
  /** Its path, then its arguments. */
  commandLine: readonly string[] = [];
  exitCode = 0;

  constructor(private readonly rt: Runtime) {}

  /** Returns the exit status. */
  *runMain(main: Method, args: readonly string[]): Steps<number> {
    const { objects, types } = this.rt;
    const { params, returnType } = main.signature;
    const passed = params.length > 0 ? [objects.vectorFrom(types.string, args)] : [];
    try {
      const result = yield { kind: "call", method: main, args: passed, onException: "catch before unwinding" };
      if (returnType.storage !== "void") this.exitCode = Number(result) | 0;
    } catch (error) {
      if (!(error instanceof ThrownObject)) throw error;
      yield* this.reportUnhandled(error.object);
      this.exitCode = 1;
    }
    return this.exitCode;
  }

  *reportUnhandled(exception: number): Steps {
    const { rt } = this;
    let text: string | null;
    try {
      text = rt.objects.readString(yield* tryCall(...dispatch(rt, rt.types.object.method("ToString"), exception)));
    } catch (error) {
      if (!(error instanceof ThrownObject)) throw error;
      text = this.describe(exception);
    }
    rt.host.console.write(2, new TextEncoder().encode(`\nUnhandled Exception:\n${text}\n`));
  }

  /** For when the exception's own ToString fails. */
  private describe(exception: number): string {
    const { rt } = this;
    const { objects } = rt;
    const calls = objects.wordsOf(objects.get(exception, "_stackTrace")).flatMap((pc) => activationsAt(rt, pc));
    const inner = objects.get(exception, "_innerException");
    const heading = `${objects.typeOf(exception)}: ${objects.readString(objects.get(exception, "_message"))}`;
    return (
      heading + (inner ? ` ---> ${this.describe(inner)}` : "") + calls.map(({ method }) => `\n  at ${method}`).join("")
    );
  }
}
