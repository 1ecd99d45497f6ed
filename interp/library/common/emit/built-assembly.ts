// The assembly and modules behind an AssemblyBuilder and its ModuleBuilders.
import { type AssemblyName, TableId, tokenTable } from "../../../../metadata/index.ts";
import type { Assembly, AttributeDefinition, Module } from "../../../types/definitions.ts";
import { Method } from "../../../types/method.ts";
import type { TypeSystem } from "../../../types/type-system.ts";
import { Type } from "../../../types/type.ts";
import { type Builder, Built } from "./builder.ts";
import { attributesIn } from "./described.ts";
import { type Member, memberOf, typeIn } from "./members.ts";
import { TokenTable } from "./tokens.ts";

export class BuiltAssembly extends Built implements Assembly {
  readonly name: AssemblyName;
  readonly location = "";
  /** Until `defineMain`, which Mono's library never calls, this is an empty module with no builder. */
  mainModule: BuiltModule;
  readonly defined: BuiltModule[] = [];

  constructor(builder: Builder, key: Pick<AssemblyName, "publicKey" | "publicKeyToken">) {
    super(builder);
    this.name = { ...nameIn(builder), ...key };
    this.mainModule = new BuiltModule(builder.rt.types, this, "RefEmit_InMemoryManifestModule");
  }

  get wrapsNonExceptions(): boolean {
    // The attribute has one property, so its value is the last byte.
    return this.attributes().some(
      ({ method, blob }) => method().owner.name === "RuntimeCompatibilityAttribute" && blob.at(-1) === 1,
    );
  }

  attributes(): readonly AttributeDefinition[] {
    return attributesIn(this.builder());
  }

  define(builder: Builder): BuiltModule {
    const module = new BuiltModule(builder.rt.types, this, builder.text("name")!, builder.keep());
    this.defined.push(module);
    return module;
  }

  defineMain(builder: Builder): BuiltModule {
    return (this.mainModule = this.define(builder));
  }

  modules(): readonly Module[] {
    return [...new Set([this.mainModule, ...this.defined])];
  }

  findType(namespace: string, name: string): Type | undefined {
    return this.defined.map((module) => module.findType(namespace, name)).find((type) => type !== undefined);
  }
}

function nameIn(builder: Builder): AssemblyName {
  const parts = builder.text("version")?.split(".") ?? [];
  return {
    name: builder.text("name") ?? "",
    version: [0, 1, 2, 3].map((i) => Number(parts[i] ?? 0)),
    culture: builder.text("culture") ?? "",
  };
}

export class BuiltModule extends TokenTable implements Module {
  readonly image = undefined;
  private readonly finished = new Set<Type>();
  private readonly topLevel = new Map<string, Type>();
  private readonly references = new Map<Member, number>();
  private readonly registered = new Map<number, () => Builder>();

  constructor(
    system: TypeSystem,
    readonly assembly: BuiltAssembly,
    readonly name: string,
    private readonly kept?: () => Builder,
  ) {
    super(system);
  }

  /** Every module has one that its assembly lists as `defined`. */
  builder(): Builder {
    return this.kept!();
  }

  attributes(): readonly AttributeDefinition[] {
    return this.kept ? attributesIn(this.builder()) : [];
  }

  /** Lets a finished type be found. */
  publish(type: Type): void {
    this.finished.add(type);
    if (!type.def!.enclosing()) this.topLevel.set(`${type.namespace} ${type.name}`, type);
  }

  hide(type: Type): void {
    this.finished.delete(type);
    this.topLevel.delete(`${type.namespace} ${type.name}`);
  }

  findType(namespace: string, name: string): Type | undefined {
    if (this.kept && namespace === "" && name === "<Module>") return typeIn(this.builder(), "global_type");
    return this.topLevel.get(`${namespace} ${name}`);
  }

  types(): readonly Type[] {
    const global = this.findType("", "<Module>");
    return global ? [...new Set([global, ...this.finished])].sort((a, b) => a.def!.token - b.def!.token) : [];
  }

  /** Takes note of a token that the class library made up. */
  register(token: number, object: Builder): void {
    const member = memberOf(object);
    this.set(token, { member, isDefinition: member instanceof Type && tokenTable(token) !== TableId.TypeSpec });
    this.registered.set(token, object.keep());
  }

  registeredObject(token: number): number {
    return this.registered.get(token)?.().address ?? 0;
  }

  /** `asInstance` makes a generic type stand for its instance with the arguments of the code that uses the token. */
  tokenFor(member: Member, asInstance: boolean): number {
    const isNamed = member instanceof Type && member.def !== undefined && member.definition === member;
    if (isNamed && asInstance && member.isGenericDefinition) return this.add(TableId.TypeSpec, { member });
    if (isNamed && member.module === this) return member.def!.token;
    let token = this.references.get(member);
    if (!token) {
      token = this.add(referenceTable(member, isNamed), { member, isDefinition: isNamed });
      this.references.set(member, token);
    }
    return token;
  }
}

function referenceTable(member: Member, isNamed: boolean): number {
  if (member instanceof Type) return isNamed ? TableId.TypeRef : TableId.TypeSpec;
  return member instanceof Method && member.uninstantiated !== member ? TableId.MethodSpec : TableId.MemberRef;
}
