// StackTrace and StackFrame. As in dotnet, a frame has a file and a line wherever its assembly has a portable PDB.
import type { SequencePoint } from "../../../../metadata/symbols/symbols.ts";
import { type Activation, activationsAt, activationsOf } from "../../../execute/frames.ts";
import { exceptionTrace } from "../../../objects/exception-objects.ts";
import { DebugSymbols } from "../../../observe/debug-symbols.ts";
import type { Method } from "../../../types/method.ts";
import type { LibraryParts } from "../../common/class-library.ts";
import { internalCalls } from "../../common/native-tables.ts";
import type { NetParts } from "../state/parts.ts";
import { loadSymbolReaders } from "./symbols/late.ts";

/** ExceptionDispatchInfo.Throw has just put back the frames of earlier throws. Any other throw starts afresh. */
export function restartTrace({ objects, types }: LibraryParts, exception: number, thrower: Method | undefined): void {
  if (thrower?.owner.name === "ExceptionDispatchInfo" && thrower.module.assembly === types.corlib) return;
  objects.set(exception, types.core("System.Exception").field("foreignExceptionsFrames"), null);
}

/** Not the runtime's own, whose symbols are read only on request and decide what coverage counts. */
function traceSymbols(rt: NetParts): DebugSymbols {
  const symbols = new DebugSymbols(rt);
  symbols.load = (image) => {
    const { loadSymbols, openSymbols } = loadSymbolReaders();
    const given = rt.library.contexts.givenSymbols.get(image);
    return given ? openSymbols(given) : loadSymbols(image, (path) => rt.host.files.readFile(path));
  };
  return symbols;
}

export const netStackTraces = [
  internalCalls(["System.Diagnostics.StackTrace", "System.Diagnostics.StackFrame"], (rt: NetParts) => {
    const { objects, memory } = rt;
    const { mirrors } = rt.library;
    const symbols = traceSymbols(rt);
    const locate = ({ method, ilOffset }: Activation, wantsFile: boolean): SequencePoint | undefined =>
      wantsFile && !rt.loader.ships(method.module.assembly) ? symbols.locate(method, ilOffset) : undefined;
    // Internal calls are left out, since a hot one may be replaced by IL.
    const hasCode = ({ ilOffset }: Activation): boolean => ilOffset >= 0;
    return {
      GetTrace(exception: number, skipped: number, wantsFile: boolean) {
        const type = rt.types.core("System.Diagnostics.MonoStackFrame");
        const calls = exceptionTrace(rt, exception).flatMap((pc) => activationsAt(rt, pc));
        const frames = calls
          .filter(hasCode)
          .slice(skipped)
          .map((activation) => {
            const point = locate(activation, wantsFile);
            return objects.assign(objects.newObject(type), {
              methodBase: mirrors.method(activation.method.definition),
              ilOffset: activation.ilOffset,
              nativeOffset: activation.ilOffset,
              fileName: point?.file,
              lineNumber: point?.line ?? 0,
              columnNumber: point?.column ?? 0,
            });
          });
        return objects.vectorFrom(type, frames);
      },
      /** This call itself is frame 0. `numbers` take the two offsets, the line and the column. */
      GetFrameInfo(skipped: number, wantsFile: boolean, method: number, file: number, ...numbers: number[]) {
        for (const activation of activationsOf(rt)) {
          if (!hasCode(activation) || --skipped > 0) continue;
          const point = locate(activation, wantsFile);
          memory.storeReference(method, mirrors.method(activation.method.definition));
          memory.storeReference(file, objects.reference(point?.file));
          const values = [activation.ilOffset, activation.ilOffset, point?.line ?? 0, point?.column ?? 0];
          numbers.forEach((address, i) => memory.setWord(address, values[i]));
          return true;
        }
        return false;
      },
    };
  }),
];
