// Which custom attributes a type, member, parameter, module or assembly has. attribute-values.ts makes their objects.
import { construct, type Steps } from "../../../execute/steps.ts";
import { assemblyAttributes, attributesOf, moduleAttributes, type Row } from "../../../types/annotations.ts";
import type { Assembly, AttributeDefinition, Module } from "../../../types/definitions.ts";
import { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { loadBuiltMembers } from "../emit/late.ts";
import { fromHandle, type Mirrors } from "../mirrors.ts";
import { internalCalls, type NativeGroup } from "../native-tables.ts";
import { parameterFrom } from "./parameters.ts";
import { AttributeArguments } from "./values/attribute-values.ts";

/** One attribute on one owner. Its constructor and its arguments are worked out once. */
class Attribute {
  private knownType: Type | undefined;
  private knownArguments: AttributeArguments | undefined;

  constructor(
    private readonly rt: LibraryParts,
    readonly assembly: Assembly,
    readonly def: AttributeDefinition,
  ) {}

  get type(): Type {
    return (this.knownType ??= this.def.method().owner);
  }

  get arguments(): AttributeArguments {
    return (this.knownArguments ??= new AttributeArguments(this.rt, this.assembly, this.def.method(), this.def.blob));
  }
}

class Attributes {
  /** The ones that a CustomAttributeData has been made for, by the handle that it holds. */
  readonly described = new Array<Attribute>(1);
  private readonly handles = new Map<Attribute, number>();
  private readonly lists = new Map<object, readonly Attribute[]>();
  private readonly mirrors: Mirrors;

  constructor(private readonly rt: LibraryParts) {
    this.mirrors = rt.library.mirrors;
  }

  /** Those of any ICustomAttributeProvider of the class library. */
  of(provider: number): readonly Attribute[] {
    const { rt, mirrors } = this;
    switch (rt.objects.typeOf(provider).name) {
      case "RuntimeType":
        return this.ofMember(rt.objects.typeFromObject(provider));
      case "RuntimeMethodInfo":
      case "RuntimeConstructorInfo":
        return this.ofMember(mirrors.methodFrom(provider));
      case "RuntimeFieldInfo":
        return this.ofMember(mirrors.fieldFrom(provider));
      case "RuntimePropertyInfo":
        return this.ofMember(mirrors.propertyFrom(provider));
      case "RuntimeEventInfo":
        return this.ofMember(mirrors.eventFrom(provider));
      case "RuntimeParameterInfo": {
        const found = parameterFrom(rt, provider);
        return found ? this.wrap(found[0].module, attributesOf(found[0].module, found[1])) : [];
      }
      case "RuntimeAssembly":
      case "RuntimeAssemblyBuilder":
      case "AssemblyBuilder": {
        const assembly = mirrors.assemblyFrom(provider);
        return this.list(assembly, assembly.mainModule, () => assemblyAttributes(assembly));
      }
      case "RuntimeModule":
      case "RuntimeModuleBuilder":
      case "ModuleBuilder": {
        const module = mirrors.moduleFrom(provider);
        return this.list(module, module, () => moduleAttributes(module));
      }
      default: {
        const member = loadBuiltMembers().findMemberAt(rt, provider);
        return member ? this.ofMember(member) : [];
      }
    }
  }

  handleOf(attribute: Attribute): number {
    if (!this.handles.has(attribute)) this.handles.set(attribute, this.described.push(attribute) - 1);
    return this.handles.get(attribute)!;
  }

  private ofMember(member: Type | { readonly owner: Type; readonly def: Row }): readonly Attribute[] {
    const { module } = member instanceof Type ? member : member.owner;
    const def = member.def ?? (member as Type).parameter;
    return def ? this.list(def, module, () => attributesOf(module, def)) : [];
  }

  private list(key: object, module: Module, read: () => readonly AttributeDefinition[]): readonly Attribute[] {
    const list = this.lists.get(key) ?? this.wrap(module, read());
    // What is still being built can gain attributes.
    if (module.image) this.lists.set(key, list);
    return list;
  }

  private wrap({ assembly }: Module, defs: readonly AttributeDefinition[]): Attribute[] {
    return defs.map((def) => new Attribute(this.rt, assembly, def));
  }
}

/** How a class library presents attributes. */
export interface AttributeClasses {
  /** The class whose internal calls find attributes. */
  readonly finder: string;
  /** The CustomAttributeData that the runtime makes. */
  readonly data: string;
  /** The element type of the arrays that the finder gives. */
  readonly element: string;
  /** Whether an attribute of one type is found by a search for another. */
  matches(type: Type, wanted: Type): boolean;
  /** Gives boxed CustomAttributeTypedArguments and CustomAttributeNamedArguments. */
  describe(rt: LibraryParts, args: AttributeArguments): Steps<[fixed: number[], named: number[]]>;
}

export const attributeCalls = (classes: AttributeClasses): NativeGroup =>
  internalCalls([classes.finder, classes.data], (rt) => {
    const { objects, types } = rt;
    const { mirrors } = rt.library;
    const all = new Attributes(rt);

    function matching(provider: number, typeObject: number): readonly Attribute[] {
      const list = all.of(provider);
      if (typeObject === 0 || list.length === 0) return list;
      const isRuntimeType = objects.typeOf(typeObject).name === "RuntimeType";
      const wanted = isRuntimeType
        ? objects.typeFromObject(typeObject)
        : loadBuiltMembers().findMemberAt(rt, typeObject);
      return wanted instanceof Type ? list.filter(({ type }) => classes.matches(type, wanted)) : [];
    }

    function* createAll(list: readonly Attribute[]): Steps<number> {
      const made: number[] = [];
      for (const attribute of list) made.push(yield* attribute.arguments.create());
      return objects.vectorFrom(classes.element, made);
    }

    return {
      IsDefinedInternal: (provider: number, type: number) => matching(provider, type).length > 0,
      GetCustomAttributesInternal(provider: number, type: number) {
        const list = matching(provider, type);
        return list.length > 0 ? createAll(list) : objects.vectorFrom(classes.element, []);
      },
      *GetCustomAttributesDataInternal(provider: number) {
        const data = types.core(classes.data);
        const made: number[] = [];
        for (const attribute of all.of(provider)) {
          const { def, assembly } = attribute;
          const args = [
            mirrors.method(def.method()),
            mirrors.assembly(assembly),
            all.handleOf(attribute),
            def.blob.length,
          ];
          made.push(yield* construct(rt, data.method(".ctor", 4), ...args));
        }
        return objects.vectorFrom("System.Reflection.CustomAttributeData", made);
      },

      *ResolveArgumentsInternal(
        _method: number,
        _assembly: number,
        handle: number,
        _length: number,
        ...results: number[]
      ) {
        const lists = yield* classes.describe(rt, fromHandle(all.described, handle).arguments);
        lists.forEach((list, i) => rt.memory.storeReference(results[i], rt.objects.vectorFrom(rt.types.object, list)));
      },
    };
  });
