import { hex } from "../bad-image-error.ts";
import { CliFlags } from "../flags.ts";
import { limits } from "../limits.ts";
import type { AssemblyName } from "../names/assembly-name.ts";
import { Image, openImage } from "../raw/image.ts";
import { plainBytes } from "../raw/metadata.ts";
import type { ColumnName } from "../raw/schema.ts";
import type { Table } from "../raw/table.ts";
import { formatGuid } from "../text.ts";
import { makeToken, TableId, tokenRow, tokenTable } from "../tokens.ts";
import type { CustomAttribute } from "./attributes.ts";
import { type AnyEntity, type Entities, entityClasses, type EntityKind } from "./entities.ts";
import type { Assembly, AssemblyFile, AssemblyRef, ExportedType, ManifestResource } from "./manifest.ts";
import type { MethodDef } from "./method.ts";
import { NameIndex } from "./name-index.ts";
import type { TypeDef } from "./type-def.ts";
import { signatureCache } from "./types.ts";

/** Finds what a module refers to. Each method should give the same `Module` every time it is asked the same. */
export interface Resolver {
  assembly(name: AssemblyName, from: Module): Module | undefined;
  /** Another module of the same assembly. */
  module?(fileName: string, from: Module): Module | undefined;
}

export interface ModuleOptions {
  /** The name used in errors. An `Image` has its own. */
  readonly file?: string;
  /** Without one, references to other files resolve to undefined. */
  readonly resolver?: Resolver;
}

interface Store {
  readonly table: Table;
  readonly Class: new (module: Module, table: Table, row: number) => AnyEntity;
  rows: (AnyEntity | undefined)[] | undefined;
}

/** One .dll, .exe or .netmodule, at the resolved level. */
export class Module {
  readonly kind = "Module";
  readonly token = makeToken(TableId.Module, 1);
  /** @internal */
  readonly signatures: ReturnType<typeof signatureCache>;
  private readonly stores: (Store | undefined)[] = [];
  private readonly typeNames: NameIndex<TypeDef>;
  private readonly exportedNames: NameIndex<ExportedType>;

  constructor(
    readonly image: Image,
    readonly resolver: Resolver | undefined,
  ) {
    for (const [kind, Class] of Object.entries(entityClasses)) {
      const table = image.tables[kind as EntityKind] as Table;
      this.stores[table.id] = { table, Class, rows: undefined };
    }
    this.signatures = signatureCache(this);
    this.typeNames = new NameIndex(image, image.tables.TypeDef, (row) => this.get("TypeDef", row));
    this.exportedNames = new NameIndex(image, image.tables.ExportedType, (row) => this.get("ExportedType", row));
  }

  get name(): string {
    return this.image.string(this.image.tables.Module.get(1, "name"));
  }

  get mvid(): string {
    return formatGuid(this.image.guid(this.image.tables.Module.get(1, "mvid")));
  }

  /** Undefined in a netmodule. */
  get assembly(): Assembly | undefined {
    return this.image.tables.Assembly.count > 0 ? this.get("Assembly", 1) : undefined;
  }

  /** A file when the entry point lies in another module. */
  get entryPoint(): MethodDef | AssemblyFile | undefined {
    const { flags, entryPointToken: token } = this.image.cli;
    if (token === 0 || flags & CliFlags.NativeEntryPoint) return undefined;
    const entity = this.entity(token);
    if (entity?.kind === "MethodDef" || entity?.kind === "File") return entity;
    return this.image.fail(`a method or file as the entry point, not ${hex(token, 8)}`);
  }

  /** Every definition, nested ones included, starting with "<Module>". */
  get types(): TypeDef[] {
    return this.all("TypeDef");
  }

  get assemblyRefs(): AssemblyRef[] {
    return this.all("AssemblyRef");
  }

  get exportedTypes(): ExportedType[] {
    return this.all("ExportedType");
  }

  get resources(): ManifestResource[] {
    return this.all("ManifestResource");
  }

  get customAttributes(): CustomAttribute[] {
    return this.find("CustomAttribute", "parent", this.token);
  }

  /** The entity that a token names, or undefined if this module has none. */
  entity(token: number): AnyEntity | undefined {
    const store = this.stores[tokenTable(token)];
    if (store === undefined) return token === this.token ? this : undefined;
    const row = tokenRow(token);
    return row >= 1 && row <= store.table.count ? this.at(store, row) : undefined;
  }

  /** Rows are numbered from 1. As at the raw level, one that the table lacks is a `BadImageError`. */
  get<Kind extends EntityKind>(kind: Kind, row: number): Entities[Kind] {
    const store = this.store(kind);
    return this.at(store, store.table.checkRow(row)) as Entities[Kind];
  }

  all<Kind extends EntityKind>(kind: Kind): Entities[Kind][] {
    const store = this.store(kind);
    const entities = new Array<Entities[Kind]>(store.table.count);
    for (let row = 1; row <= entities.length; row++) entities[row - 1] = this.at(store, row) as Entities[Kind];
    return entities;
  }

  /** The entities of the rows that `Table.find` gives. */
  find<Kind extends EntityKind>(kind: Kind, column: ColumnName<Kind>, value: number): Entities[Kind][] {
    const store = this.store(kind);
    return store.table.find(column, value).map((row) => this.at(store, row) as Entities[Kind]);
  }

  /** The definition with that `fullName` in this module. "+" may stand for "/". */
  findType(fullName: string): TypeDef | undefined {
    if (typeof fullName !== "string") throw new TypeError("findType: the name must be a string");
    const find = ([outermost, ...nested]: string[]): TypeDef | undefined => {
      const dot = outermost.lastIndexOf(".");
      let type = this.typeNames.find(outermost.slice(0, Math.max(dot, 0)), outermost.slice(dot + 1));
      for (const name of nested) {
        const wanted = `${type?.fullName}/${name}`;
        type = type?.nestedTypes.find((candidate) => candidate.fullName === wanted);
      }
      return type;
    };
    // A name may itself hold a dot or a separator. Only a comparison of whole names finds those.
    return (
      find(fullName.split(/[/+]/)) ??
      this.types.find((type) => fullName.endsWith(type.name) && type.fullName === fullName)
    );
  }

  /** A top-level type as other assemblies see it: defined here, or reached through exported types and forwarders. */
  resolveType(namespace: string, name: string): TypeDef | undefined {
    const follow = (module: Module | undefined, hops: number): TypeDef | undefined => {
      const definition = module?.typeNames.find(namespace, name);
      const exported = definition ? undefined : module?.exportedNames.find(namespace, name);
      if (!exported) return definition;
      if (hops >= limits.nesting) {
        exported.module.image.tables.ExportedType.fail(exported.row, "implementation", "forwarders with no cycle");
      }
      return follow(exported.scope.resolve(), hops + 1);
    };
    return follow(this, 0);
  }

  /** This module if it is that assembly's manifest; otherwise whatever the resolver gives. */
  resolveAssembly(name: AssemblyName): Module | undefined {
    return this.assembly?.name.toLowerCase() === name.name.toLowerCase() ? this : this.resolver?.assembly(name, this);
  }

  private store(kind: EntityKind): Store {
    const store = this.stores[TableId[kind]];
    if (store === undefined) throw new RangeError(`${JSON.stringify(kind)} is not a kind of entity`);
    return store;
  }

  private at(store: Store, row: number): AnyEntity {
    store.rows ??= new Array(store.table.count + 1);
    return (store.rows[row] ??= new store.Class(this, store.table, row));
  }
}

/** Reads only the headers. The module keeps a view of the bytes, which must not change afterwards. */
export function openModule(source: Uint8Array | Image, { file, resolver }: ModuleOptions = {}): Module {
  return new Module(source instanceof Image ? source : openImage(plainBytes(source, "openModule"), file), resolver);
}
