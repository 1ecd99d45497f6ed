// Opening images and assemblies, with failures reported as Mono reports them.
import { Domain } from "../../../../interp/corlib/reflection/domain.ts";
import { ImageAssembly } from "../../../../interp/types/assembly.ts";
import type { Assembly } from "../../../../interp/types/definitions.ts";
import { type AssemblyName, BadImageError, type Image } from "../../../../metadata/index.ts";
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

const sameName = (a: AssemblyName, b: AssemblyName): boolean =>
  a.name.toLowerCase() === b.name.toLowerCase() && (a.culture ?? "") === (b.culture ?? "");

export function findInspected(session: Session, name: AssemblyName): Assembly | undefined {
  return [...session.rt.service(Domain).inspected].find((assembly) => sameName(assembly.name, name));
}

/** Loads an image for reflection only, unless one of that name has been. */
export function inspect(session: Session, image: Image, location: string): Assembly {
  const { rt } = session;
  const assembly = new ImageAssembly(rt.loader, image, location);
  const known = findInspected(session, assembly.name);
  if (!known) rt.service(Domain).inspected.add(assembly);
  return known ?? assembly;
}

/** Loads an assembly that the host names, which a sandbox must therefore let in. */
export function openAssembly({ unrestricted: { host, loader } }: Session, path: string): ImageAssembly | undefined {
  if (path !== "") host.files.admit?.(path);
  return loader.open(path);
}
