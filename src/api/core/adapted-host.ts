// What the API puts between a runtime and its Host: a sandbox, redirected console streams, and bundled files.
import type { Host, HostFiles } from "../../../interp/host.ts";
import { type Grants, sandbox } from "../../host/sandbox.ts";
import { redirect, type Streams } from "../../host/text-console.ts";
import { callback, texts } from "./arguments.ts";
import { mismatch, typeError } from "./errors.ts";

export interface HostOptions extends Streams {
  /** Confines the program to what it is granted; with `true`, to nothing. */
  readonly sandbox?: boolean | Grants;
}

export const hostOptionNames: readonly string[] = [
  "stdin",
  "stdout",
  "stderr",
  "sandbox",
] satisfies (keyof HostOptions)[];

export function checkHostOptions({ stdin, stdout, stderr, sandbox: grants }: HostOptions): void {
  if (stdout !== undefined) callback(stdout, "options.stdout");
  if (stderr !== undefined) callback(stderr, "options.stderr");
  if (!["undefined", "string", "function"].includes(typeof stdin) && !(stdin instanceof Uint8Array))
    throw mismatch("options.stdin", "a string, a Uint8Array or a function", stdin);
  if (grants === undefined || typeof grants === "boolean") return;
  if (typeof grants !== "object" || grants === null)
    throw mismatch("options.sandbox", "a boolean or an object of grants", grants);
  for (const [name, value] of Object.entries(grants)) {
    if (!["allowRead", "allowWrite", "allowEnv"].includes(name))
      throw typeError(`options.sandbox.${name} is not a grant`);
    if (value !== undefined && (name !== "allowEnv" || typeof value !== "boolean"))
      texts(value, `options.sandbox.${name}`);
  }
}

/** Files that the loader finds in whichever folder it looks. */
export class Bundles {
  /** By file name, which for a satellite assembly starts with its culture: "de/App.resources.dll". */
  readonly files = new Map<string, Uint8Array>();

  find(path: string): Uint8Array | undefined {
    if (this.files.size === 0) return undefined;
    const parts = path.split(/[\\/]/);
    return this.files.get(parts.slice(-2).join("/")) ?? this.files.get(parts.at(-1)!);
  }
}

/** `base` with some members replaced. The others still run on `base`, which may have private state. */
function overlay<Base extends object>(base: Base, replaced: Partial<Base>): Base {
  const adapted: Record<string, unknown> = {};
  for (let level = base; level !== null && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      if (Object.hasOwn(adapted, name) || name === "constructor" || name in replaced) continue;
      const { value } = Object.getOwnPropertyDescriptor(level, name)!;
      if (typeof value === "function") adapted[name] = value.bind(base);
      else Object.defineProperty(adapted, name, { enumerable: true, get: () => base[name as keyof Base] });
    }
  }
  return Object.assign(adapted, replaced) as Base;
}

export function adaptedHost(given: Host, bundles: Bundles, { sandbox: grants, ...streams }: HostOptions): Host {
  const host = grants ? sandbox(given, grants === true ? {} : grants) : given;
  const files = overlay<HostFiles>(host.files, { readFile: (path) => bundles.find(path) ?? host.files.readFile(path) });
  return overlay(host, {
    files,
    console: Object.keys(streams).length > 0 ? redirect(host.console, streams) : host.console,
  });
}
