// common/emit knows the builders of System.Reflection.Emit by the names that they have in Mono's class library. A library
// whose builders descend from those lists what it has renamed.

export interface RenamedBuilder {
  /** The class's name in Mono's library. */
  readonly was?: string;
  /** By each field's name in Mono's library. */
  readonly fields?: Readonly<Record<string, string | undefined>>;
}

/** By the short name of a class of the core assembly. */
export type BuilderNames = ReadonlyMap<string, RenamedBuilder>;
