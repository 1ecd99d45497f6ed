import { Termination } from "../../interp/errors.ts";
import { printBody } from "../../interp/ir/print.ts";
import { defaultOptions, type RuntimeOptions } from "../../interp/options.ts";
import { Program } from "../../interp/run/program.ts";
import { Runtime } from "../../interp/runtime.ts";
import { directoryOf } from "../../interp/types/loader.ts";
import { nodeHost } from "../host/node.ts";

/** Runs a program, and returns its exit status. */
export function launch(path: string, args: readonly string[], options: Partial<RuntimeOptions>): number {
  const rt = new Runtime(nodeHost(), { ...defaultOptions, ...options });
  rt.start();
  const assembly = rt.loader.open(path)!;
  const program = rt.service(Program);
  rt.loader.applicationBase = directoryOf(assembly.location);
  program.assembly = assembly;
  program.commandLine = [assembly.location, ...args];
  try {
    return rt.run(program.runMain(assembly.entryPoint!, args));
  } catch (error) {
    if (!(error instanceof Termination)) throw error;
    if (error.message) console.error(error.message);
    return error.exitCode;
  } finally {
    const dump = rt.host.environment.CILVM_DUMP_IR;
    for (const body of dump ? rt.code.bodies : [])
      if (`${body.method}`.includes(dump!)) console.error(printBody(rt.code, body));
  }
}
