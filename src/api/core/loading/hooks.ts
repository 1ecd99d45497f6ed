// The hooks that the host installs to find assemblies, and to hear of them.
import type { Assembly } from "../../../../interp/types/definitions.ts";
import type { AssemblyName } from "../../../../metadata/index.ts";
import { runHook } from "../calls/host-functions.ts";
import { MonoAssembly, type MonoAssemblyName } from "../handle-kinds.ts";
import type { Session } from "../session.ts";
import { assemblyOf, nameHandle, wrap } from "../wrapping.ts";

type SearchHook = (aname: MonoAssemblyName) => MonoAssembly | null | undefined;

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
        const answer = search.hook(nameHandle(name));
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
