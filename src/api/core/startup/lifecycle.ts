// Starting and ending a runtime.
import { printBody } from "../../../../interp/ir/print.ts";
import { monoFolder } from "../../../../interp/library/names/mono.ts";
import { netFolder } from "../../../../interp/library/names/net.ts";
import { defaultOptions } from "../../../../interp/options.ts";
import type { MonoDomain } from "../handle-kinds.ts";
import { adaptedHost } from "../host/adapted-host.ts";
import { baseName, Bundles, Directories, splitSearchPath } from "../host/search-paths.ts";
import { Misuse, typeError } from "../misuse.ts";
import type { Session } from "../session.ts";
import type { InitOptions } from "../types.ts";
import { domainOf, RootDomain } from "../wrapping.ts";
import { configureNext } from "./options.ts";
import { endProgram } from "./program.ts";

export function startRuntime(name: string, options: InitOptions): MonoDomain {
  const session = configureNext(options);
  const { assemblies, root } = session.service(Directories);
  const isNet = session.options.library === "net";
  const assemblyPath = [
    ...(session.options.assemblyPath ?? []),
    ...(assemblies ?? splitSearchPath(session.ownHost.environment.MONO_PATH ?? "")),
    ...(root === undefined ? [] : [`${root}/${isNet ? netFolder : monoFolder}`]),
  ];
  session.service(RootDomain).name = name;
  session.awaitTask = (task) => import("../calls/tasks.ts").then(({ taskResult }) => taskResult(task));
  try {
    const host = adaptedHost(session.ownHost, session.options, session.service(Bundles));
    for (const folder of assemblyPath) host.files.admit?.(folder);
    const rt = session.createRuntime(host, { ...defaultOptions, ...session.options, assemblyPath });
    rt.library.program.domainName = baseName(name);
    rt.profiling.starting();
    if (!rt.library.start()) {
      const folders = [...assemblyPath, ...rt.host.classLibraries].join(", ");
      const remedy = isNet ? ". In a checkout, `npm run setup` fetches it with the .NET 10 SDK" : "";
      throw new Misuse(Error, `there is no ${rt.library.coreFile} in any of these folders: ${folders}${remedy}`);
    }
    rt.profiling.started(name);
    return domainOf(session);
  } catch (error) {
    session.close();
    throw error;
  }
}

export function stopRuntime(session: Session): void {
  const { rt } = session;
  if (session.depth > 0 || session.restriction !== undefined)
    throw typeError("it cannot be called while the runtime is running managed code");
  try {
    // Asynchronous calls in progress are cut off, as they might never end.
    if (session.asyncCalls.length === 0) endProgram(session);
    dumpIr(session);
    rt.profiling.shutDown();
  } finally {
    rt.library.close();
    session.close();
  }
}

/** A debugging aid: prints the IR of each method whose name contains the value of CILVM_DUMP_IR. */
function dumpIr(session: Session): void {
  const { code } = session.rt;
  const wanted = session.ownHost.environment.CILVM_DUMP_IR;
  for (const body of wanted ? code.bodies : []) {
    if (`${body.method}`.includes(wanted!)) session.print(2, `${printBody(session.rt, body)}\n`);
  }
}
