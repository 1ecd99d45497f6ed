import { ManagedError } from "../../errors.ts";
import { activationsOf } from "../../execute/frames.ts";
import type { SystemFacts } from "../../host.ts";
import type { LibraryParts } from "./class-library.ts";

function isProgramAsking(rt: LibraryParts): boolean {
  for (const { method } of activationsOf(rt)) {
    if (!rt.loader.ships(method.module.assembly)) return true;
    if (!method.name.includes("GetEnvironmentVariable")) break;
  }
  return false;
}

/** The host's environment, under the program's own changes. */
export class Surroundings {
  private readonly changes = new Map<string, string | undefined>();
  private knownSystem: SystemFacts | undefined;

  constructor(private readonly rt: LibraryParts) {}

  get system(): SystemFacts {
    return (this.knownSystem ??= this.rt.host.describeSystem());
  }

  /** The real one would differ between repeatable runs. */
  get processId(): number {
    return this.rt.options.deterministic === undefined ? this.system.processId : 1;
  }

  variable(name: string): string | undefined {
    const value = this.changes.has(name) ? this.changes.get(name) : this.rt.host.environment[name];
    // An object's inherited members are not variables.
    return typeof value === "string" ? value : undefined;
  }

  /** The class library reads many variables for itself, and to it a withheld one is merely unset. */
  requestedVariable(name: string): string | undefined {
    const { rt } = this;
    if (!this.changes.has(name) && rt.host.withholdsVariable?.(name) && isProgramAsking(rt)) {
      const message = `Access to the environment variable '${name}' is denied.`;
      throw new ManagedError("System.UnauthorizedAccessException", message);
    }
    return this.variable(name);
  }

  setVariable(name: string, value: string | undefined): void {
    this.changes.set(name, value);
  }

  variableNames(): string[] {
    const names = new Set([...Object.keys(this.rt.host.environment), ...this.changes.keys()]);
    return [...names].filter((name) => this.variable(name) !== undefined);
  }
}
