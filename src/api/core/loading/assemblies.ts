// Opening images and assemblies, with failures reported as Mono reports them.
import type { ImageAssembly } from "../../../../interp/loading/assembly.ts";
import { BadImageError } from "../../../../metadata/index.ts";
import { out } from "../arguments.ts";
import type { Session } from "../session.ts";
import type { Out } from "../types.ts";

/** The values of MonoImageOpenStatus. */
export const enum OpenStatus {
  Ok,
  NotFound,
  MissingReference,
  Invalid,
}

/** `open` gives undefined for what it cannot find. */
export function reporting<Opened>(status: Out<number>, open: () => Opened | undefined): Opened | undefined {
  const holder = out(status, "status");
  try {
    const opened = open();
    holder.value = opened === undefined ? OpenStatus.NotFound : OpenStatus.Ok;
    return opened;
  } catch (error) {
    if (!(error instanceof BadImageError)) throw error;
    holder.value = OpenStatus.Invalid;
    return undefined;
  }
}

/** Loads an assembly that the host names, which a sandbox must therefore let in. */
export function openAssembly({ unrestricted: { host, loader } }: Session, path: string): ImageAssembly | undefined {
  if (path !== "") host.files.admit?.(path);
  return loader.open(path);
}
