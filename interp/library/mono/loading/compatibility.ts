// Code built for .NET Standard or current .NET names types and members that Mono's facades lack. Types are looked for
// in the compatibility assembly (compat/) and then in the assemblies behind the facades. Members come from the class
// of the compatibility assembly that is named after their type: `ListMembers<T>` for `List<T>`.
import { type AssemblyName, MethodAttributes, type MethodSig } from "../../../../metadata/index.ts";
import { ManagedError } from "../../../errors.ts";
import type { ImageModule } from "../../../loading/image-module.ts";
import type { Substitutes } from "../../../loading/library.ts";
import type { Loader } from "../../../loading/loader.ts";
import { type Assembly, type MethodDefinition, noContext } from "../../../types/definitions.ts";
import type { Method } from "../../../types/method.ts";
import type { Type } from "../../../types/type.ts";

const assemblyName = "Cilvm.Compat";
const implementations = ["mscorlib", "System.Core", "System", "System.Numerics"];
const { Public, HideBySig, SpecialName, RTSpecialName } = MethodAttributes;

export const isFrameworkName = (name: string): boolean => /^(System(\.|$)|netstandard$|mscorlib$)/.test(name);

/** Whether a module was compiled against the facades rather than against mscorlib. */
export function targetsFacades({ image, assembly }: ImageModule): boolean {
  const { AssemblyRef } = image.tables;
  for (let row = 1; row <= AssemblyRef.count; row++) {
    const name = image.string(AssemblyRef.get(row, "name"));
    if (name === "System.Runtime" || name === "netstandard") return true;
  }
  return assembly.name.name === assemblyName;
}

export class Compatibility implements Substitutes {
  private assembly: Assembly | undefined | null = null;
  private readonly adopted = new Map<MethodDefinition, MethodDefinition>();

  constructor(private readonly loader: Loader) {}

  private get own(): Assembly | undefined {
    if (this.assembly === null) this.assembly = this.loader.openShipped(assemblyName);
    return this.assembly;
  }

  get reason(): string {
    return this.own
      ? `This program runs on Mono's class library, which does not have this API of newer .NET. For .NET 10's, use --library=net or the option library: "net".`
      : `Programs for newer .NET need ${assemblyName}.dll, which is not in cilvm's class library folder.`;
  }

  provides({ module: { assembly } }: Type): boolean {
    return assembly === this.assembly || implementations.includes(assembly.name.name) || this.loader.ships(assembly);
  }

  /** A facade may forward to an assembly that is not shipped. */
  findType(home: AssemblyName, namespace: string, name: string, declared: () => Type | undefined): Type | undefined {
    if (!isFrameworkName(home.name)) return undefined;
    let missingFile = "";
    try {
      const type = declared();
      if (type) return type;
    } catch (error) {
      if (!(error instanceof ManagedError) || error.className !== "System.IO.FileNotFoundException") throw error;
      missingFile = " Nor is its assembly beside the program.";
    }
    let type = this.own?.findType(namespace, name);
    for (const other of implementations) type ??= this.loader.openShipped(other)?.findType(namespace, name);
    if (type) return type;
    const message = `Could not load type '${namespace}.${name}' from assembly '${home.name}'. ${this.reason}`;
    throw new ManagedError("System.TypeLoadException", message + missingFile);
  }

  private membersOf(type: Type): Type | undefined {
    return this.provides(type) ? this.own?.findType("Cilvm", type.name.replace(/(?=`)|$/, "Members")) : undefined;
  }

  findNested(outer: Type, name: string): Type | undefined {
    const nested = this.membersOf(outer)?.def!.nested();
    return nested?.find((inner) => inner.name === name);
  }

  /** An instance method's stand-in takes `this` first. */
  findMethod(module: ImageModule, type: Type, name: string, sig: MethodSig): Method | undefined {
    const members = module.assembly === this.assembly ? undefined : this.membersOf(type);
    const { system } = type;
    const found = members?.methodsNamed(name === ".ctor" ? "Construct" : name).find((method) => {
      const { signature, methodArgs, isPublic } = method;
      if (!isPublic || methodArgs.length !== sig.genericArity) return false;
      if (signature.params.length !== sig.params.length + Number(sig.hasThis)) return false;
      const wanted = module.signatureOf(sig, method);
      const self = system.substitute(type, method);
      const params = sig.hasThis ? [type.isValueType ? system.byrefTo(self) : self, ...wanted.params] : wanted.params;
      return wanted.returnType === signature.returnType && params.every((param, i) => param === signature.params[i]);
    });
    return found && sig.hasThis ? type.methodFor(this.adopt(type, name, found.def)) : found;
  }

  /** The same IL serves as an instance method, since `this` is argument 0 and generic parameters go by position. */
  private adopt(type: Type, name: string, standIn: MethodDefinition): MethodDefinition {
    let def = this.adopted.get(standIn);
    if (!def) {
      const open = type.system.substituteSignature(standIn.signature(), { ...noContext, typeArgs: type.typeArgs });
      const signature = { ...open, hasThis: true, params: open.params.slice(1) };
      def = {
        origin: "wrapper",
        token: 0,
        name,
        flags: Public | HideBySig | (name === ".ctor" ? SpecialName | RTSpecialName : 0),
        implFlags: standIn.implFlags,
        index: 0,
        genericParameters: () => standIn.genericParameters(),
        signature: () => signature,
        code: () => standIn.code(),
        nativeImport: () => undefined,
      };
      this.adopted.set(standIn, def);
    }
    return def;
  }
}
