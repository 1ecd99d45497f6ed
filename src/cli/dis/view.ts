import type { Module } from "../../../metadata/package.ts";
import type { Listing, Settings } from "./listing.ts";

/** One thing that can be shown of a module, in both forms. */
export interface View {
  print(out: Listing, module: Module): void;
  /** Properties for the file's JSON object. */
  describe(module: Module, settings: Settings): object;
}

/** A request that cannot be met: a bad option, or a name that the assembly lacks. */
export class RequestError extends Error {}
