// Opening images and assemblies, with failures reported as Mono reports them.
import { Domain } from "../../../interp/corlib/reflection/domain.ts";
import { ImageAssembly } from "../../../interp/types/assembly.ts";
import type { Assembly } from "../../../interp/types/definitions.ts";
import { type AssemblyName, BadImageError, type Image } from "../../../metadata/index.ts";
import { type Out, out } from "./arguments.ts";
import { assemblyOf, MonoAssembly, MonoAssemblyName, wrap } from "./handles.ts";
import { runHook } from "./host-calls.ts";
import type { Session } from "./session.ts";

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

export const sameName = (a: AssemblyName, b: AssemblyName): boolean =>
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

export type SearchHook = (aname: MonoAssemblyName) => MonoAssembly | null | undefined;
export type SearchStage = "search" | "preload" | "postload";

/** As in Mono, the hook that was installed last is asked first. */
export class AssemblyHooks {
  readonly onLoad: ((assembly: MonoAssembly) => void)[] = [];
  private readonly searches: { stage: SearchStage; refonly: boolean; hook: SearchHook }[] = [];

  constructor(private readonly session: Session) {
    session.whenCreated(({ loader }) => {
      loader.beforeSearch.push((name) => this.ask("search", false, name) ?? this.ask("preload", false, name));
      loader.afterSearch.push((name) => this.ask("postload", false, name));
      loader.onLoad.push((assembly) => this.announce(wrap(MonoAssembly, session, assembly)));
    });
  }

  add(stage: SearchStage, refonly: boolean, hook: SearchHook): void {
    this.searches.unshift({ stage, refonly, hook });
  }

  ask(stage: SearchStage, refonly: boolean, name: AssemblyName): Assembly | undefined {
    const { session } = this;
    for (const search of this.searches.filter((entry) => entry.stage === stage && entry.refonly === refonly)) {
      const found = runHook(session, `the ${stage} hook`, () => {
        const answer = search.hook(new MonoAssemblyName(name));
        return answer ? assemblyOf(answer, "its result", session) : undefined;
      });
      if (found) return found;
    }
    return undefined;
  }

  announce(assembly: MonoAssembly): void {
    for (const hook of this.onLoad.toReversed()) runHook(this.session, "the load hook", () => hook(assembly));
  }
}
