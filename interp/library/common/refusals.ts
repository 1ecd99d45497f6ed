// What cilvm leaves out on purpose throws an exception that names the feature.
import { ManagedError } from "../../errors.ts";
import type { NativeFunction } from "../../execute/natives.ts";
import type { NativeTable, TableSource } from "./native-tables.ts";

export interface Refusal extends NativeFunction {
  readonly feature: string;
}

export function refusal(feature: string): Refusal {
  const refuse = (): never => {
    throw new ManagedError("System.PlatformNotSupportedException", `cilvm does not support ${feature}.`);
  };
  return Object.assign(refuse, { feature });
}

/** `names` are separated by spaces. Without any, it is every method that no earlier table has. */
export function refusing(feature: string, names?: string): TableSource {
  return (): NativeTable => {
    const refuse = refusal(feature);
    if (names === undefined) return new Proxy({}, { get: () => refuse });
    return Object.fromEntries(names.split(/\s+/).map((name) => [name, refuse]));
  };
}
