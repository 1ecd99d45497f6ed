// The tables in which a class library lists what the runtime supplies. execute/natives.ts says how a function is called.
import { MethodAttributes } from "../../../metadata/index.ts";
import type { LibraryNatives, NativeFunction } from "../../execute/natives.ts";
import type { Method } from "../../types/method.ts";
import type { LibraryParts } from "./class-library.ts";

/** By method name. An overload is named with its parameters' short type names: "Read(Int64&)". */
export type NativeTable = Readonly<Record<string, NativeFunction | undefined>>;

/** The function form is called once for each runtime that needs it, and may keep that runtime's state. */
export type TableSource<Parts = LibraryParts> = NativeTable | ((rt: Parts) => NativeTable);

export interface NativeGroup<Parts = LibraryParts> {
  readonly kind: "internal calls" | "P/Invokes" | "replacements";
  /** The full names of classes, or the name of a native library. */
  readonly owners: readonly string[];
  readonly table: TableSource<Parts>;
}

/** Stands for the name of every delegate type, whose methods the runtime implements. */
export const anyDelegate = "delegate";

/** Classes that share state can share a table. */
export function internalCalls<Parts = LibraryParts>(
  classNames: string | readonly string[],
  table: TableSource<Parts>,
): NativeGroup<Parts> {
  return { kind: "internal calls", owners: typeof classNames === "string" ? [classNames] : classNames, table };
}

/** The P/Invokes into a library, by entry point. */
export function nativeLibrary<Parts = LibraryParts>(name: string, table: TableSource<Parts>): NativeGroup<Parts> {
  return { kind: "P/Invokes", owners: [name], table };
}

/** Takes the place of methods of the class library that have IL. Only for what cannot work as it was written. */
export function replacements<Parts = LibraryParts>(className: string, table: TableSource<Parts>): NativeGroup<Parts> {
  return { kind: "replacements", owners: [className], table };
}

export class NativeTables<Parts extends LibraryParts> implements LibraryNatives {
  private readonly groups = new Map<string, NativeGroup<Parts>[]>();
  private readonly tables = new Map<NativeGroup<Parts>, NativeTable>();
  /** The short names of the classes that have replacements. */
  private readonly replaced = new Set<string>();

  /** An earlier group wins over a later one. */
  constructor(
    private readonly rt: Parts,
    groups: readonly NativeGroup<Parts>[],
  ) {
    for (const group of groups) {
      for (const owner of group.owners) {
        if (!this.groups.get(owner)?.push(group)) this.groups.set(owner, [group]);
        if (group.kind === "replacements") this.replaced.add(owner.replace(/.*[.+]/, ""));
      }
    }
  }

  find(method: Method): NativeFunction | undefined {
    const { def, owner, name } = method;
    const nativeImport = def.flags & MethodAttributes.PinvokeImpl ? def.nativeImport() : undefined;
    if (nativeImport) return this.lookUp("P/Invokes", nativeImport.library, nativeImport.entryPoint, method);
    return this.lookUp("internal calls", owner.isDelegate ? anyDelegate : owner.fullName, name, method);
  }

  replacementFor(method: Method): NativeFunction | undefined {
    const { owner } = method;
    if (!this.replaced.has(owner.name) || !this.rt.loader.ships(owner.module.assembly)) return undefined;
    return this.lookUp("replacements", owner.fullName, method.name, method);
  }

  private lookUp(kind: NativeGroup["kind"], owner: string, name: string, method: Method): NativeFunction | undefined {
    const overload = `${name}(${method.signature.params.map((type) => type.name).join(",")})`;
    for (const group of this.groups.get(owner) ?? []) {
      if (group.kind !== kind) continue;
      let table = this.tables.get(group);
      if (!table)
        this.tables.set(group, (table = typeof group.table === "function" ? group.table(this.rt) : group.table));
      const found = table[overload] ?? (Object.hasOwn(table, name) ? table[name] : undefined);
      if (found) return found;
    }
    return undefined;
  }
}
