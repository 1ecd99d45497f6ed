// What the API puts between a runtime and its Host: a sandbox, redirected console streams, and bundled files.
import type { Host, HostConsole } from "../../../../interp/host.ts";
import { monoFolder } from "../../../../interp/library/names/mono.ts";
import { netFolder } from "../../../../interp/library/names/net.ts";
import type { RuntimeOptions } from "../../../../interp/options.ts";
import { type Grants, sandbox } from "../../../host/sandbox.ts";
import { redirect, type Streams } from "../../../host/text-console.ts";
import { defaultHost } from "./default-host.ts";
import type { Bundles } from "./search-paths.ts";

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

/** The members that every host must have. */
export const hostMembers = [
  "files",
  "console",
  "clock",
  "environment",
  "classLibraries",
  "describeSystem",
  "fillRandom",
  "loadCompression",
] as const;

/** A whole host may do without these, but one that leans on the default host gets them from there too. */
const algorithmMembers = ["loadZlib", "loadBrotli", "loadCryptography"] as const;

/** The host itself if it is whole, or else with the default host's members for those that it lacks. */
export function completeHost(given: Partial<Host> | undefined): Host {
  if (!given) return defaultHost();
  if (hostMembers.every((name) => given[name] !== undefined)) return given as Host;
  const lacking = [...hostMembers, ...algorithmMembers].filter((name) => given[name] === undefined);
  const standard = defaultHost();
  return overlay(given as Host, Object.fromEntries(lacking.map((name) => [name, standard[name]])));
}

export function adaptedConsole({ console }: Host, { stdin, stdout, stderr }: Streams): HostConsole {
  return (stdin ?? stdout ?? stderr) === undefined ? console : redirect(console, { stdin, stdout, stderr });
}

/** The two libraries have assemblies of the same names, so neither may see the folders of the other. */
function foldersOf({ classLibraries }: Host, library: RuntimeOptions["library"] | undefined): string[] {
  const other = `/${library === "net" ? monoFolder : netFolder}`;
  return classLibraries.filter((folder) => !folder.replaceAll("\\", "/").replace(/\/$/, "").endsWith(other));
}

interface Adaptations extends Streams {
  readonly sandbox?: boolean | Grants;
  readonly library?: RuntimeOptions["library"];
}

export function adaptedHost(ownHost: Host, options: Adaptations, bundles: Bundles): Host {
  const classLibraries = foldersOf(ownHost, options.library);
  const grants = options.sandbox === true ? {} : options.sandbox;
  const host = grants ? sandbox(overlay(ownHost, { classLibraries }), grants) : ownHost;
  const files = overlay(host.files, { readFile: (path) => bundles.find(path) ?? host.files.readFile(path) });
  return overlay(host, { files, classLibraries, console: adaptedConsole(host, options) });
}
