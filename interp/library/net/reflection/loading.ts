// Assembly.Load and its like, AssemblyLoadContext, and finding a type by its name.
import {
  type AssemblyName,
  formatAssemblyName,
  formatTypeName,
  openImage,
  parseTypeName,
  type TypeName,
} from "../../../../metadata/index.ts";
import { argumentError, ManagedError, ThrownObject } from "../../../errors.ts";
import { construct, type Steps } from "../../../execute/steps.ts";
import type { Type } from "../../../types/type.ts";
import { bytesAt, readUtf8 } from "../../common/c-strings.ts";
import { requestingAssembly } from "../../common/callers.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { tryParseName } from "../../common/reflection/assembly-names.ts";
import { findNamedType, type NameSearch } from "../../common/reflection/values/type-names.ts";
import { refusal } from "../../common/refusals.ts";
import { missingAssembly } from "../loading/contexts/contexts.ts";
import { completedName } from "../loading/contexts/events.ts";
import type { NetParts } from "../state/parts.ts";
import { checkConstraints } from "./types.ts";

function isOlder(found: AssemblyName, wanted: AssemblyName): boolean {
  const at = wanted.version?.findIndex((part, i) => part !== (found.version?.[i] ?? 0)) ?? -1;
  return at >= 0 && (found.version?.[at] ?? 0) < wanted.version![at];
}

function* refuseType(rt: NetParts, text: string, name: TypeName, search: NameSearch): Steps<number> {
  const [scope] = search.scopes;
  const home = (name.assembly && rt.loader.findLoaded(name.assembly)) ?? ("assembly" in scope ? scope.assembly : scope);
  const typeName = name.assembly ? formatTypeName({ ...name, assembly: undefined }) : text;
  const message = `Could not resolve type '${typeName}' in assembly '${formatAssemblyName(home.name)}'.`;
  const constructor = rt.types.core("System.TypeLoadException").method(".ctor", 3);
  throw new ThrownObject(yield* construct(rt, constructor, message, typeName, true));
}

function typeNamed(
  rt: NetParts,
  text: string,
  throws: boolean,
  search: NameSearch,
  allowsAssembly: boolean,
): number | Steps<number> {
  let name: TypeName;
  let type: Type | undefined;
  try {
    name = parseTypeName(text);
    if (name.assembly && !allowsAssembly) {
      if (!throws) return 0;
      throw argumentError("Type names passed to Assembly.GetType() must not specify an assembly.");
    }
    const check = (generic: Type, typeArgs: readonly Type[]): void =>
      checkConstraints(generic, typeArgs, { typeArgs, methodArgs: [] });
    type = findNamedType(rt, name, { ...search, check });
  } catch (error) {
    // A type that is found and cannot be made is an error even to one who asked for none.
    const isAbsent = error instanceof ManagedError && error.className === "System.IO.FileNotFoundException";
    if (!throws && (isAbsent || error instanceof SyntaxError)) return 0;
    throw error instanceof SyntaxError ? argumentError("The name of the type is invalid.", "typeName") : error;
  }
  return type || !throws ? rt.library.mirrors.type(type) : refuseType(rt, text, name, search);
}

export const netLoading = [
  internalCalls("System.Reflection.Assembly", (rt: NetParts) => {
    const { mirrors, contexts } = rt.library;
    return {
      InternalLoad(text: string, _mark: number, handle: number) {
        const name = tryParseName(text);
        if (!name) throw new ManagedError("System.IO.FileLoadException", "The given assembly name was invalid.", text);
        const requester = requestingAssembly(rt);
        const found = contexts.load(handle ? contexts.withHandle(handle) : contexts.of(requester), name, requester);
        // What the program itself offers need not be of the version asked for.
        const isTooOld = found && isOlder(found.name, name) && rt.loader.ships(found);
        if (!found || isTooOld) throw missingAssembly(completedName(name));
        return mirrors.assembly(found);
      },
      InternalGetType(self: number, module: number, name: string, throws: boolean, ignoreCase: boolean) {
        const scope = module ? mirrors.moduleFrom(module) : mirrors.assemblyFrom(self);
        const fallback = module ? undefined : rt.library.resolveType;
        return typeNamed(rt, name, throws, { scopes: [scope], ignoreCase, fallback }, false);
      },
    };
  }),
  internalCalls("System.RuntimeTypeHandle", (rt: NetParts) => ({
    internal_from_name(name: number, _mark: number, throws: boolean, ignoreCase: boolean) {
      const search = {
        scopes: [requestingAssembly(rt), rt.types.corlib],
        ignoreCase,
        fallback: rt.library.resolveType,
      };
      return typeNamed(rt, readUtf8(rt, name)!, throws, search, true);
    },
  })),
  internalCalls(
    ["System.Runtime.Loader.AssemblyLoadContext", "System.Reflection.LoaderAllocatorScout"],
    (rt: NetParts) => {
      const { loader, objects } = rt;
      const { mirrors, contexts } = rt.library;
      const refuseUnloading = refusal("unloading assemblies");
      return {
        InternalInitializeNativeALC(handle: number, _name: number, isDefault: boolean) {
          contexts.create(handle, isDefault);
          return handle;
        },
        GetLoadContextForAssembly: (assembly: number) => contexts.of(mirrors.assemblyFrom(assembly)).handle,
        InternalGetLoadedAssemblies: () =>
          objects.vectorFrom(
            "System.Reflection.Assembly",
            loader.assemblies.map((assembly) => mirrors.assembly(assembly)),
          ),
        InternalLoadFile(handle: number, path: string) {
          const image = loader.readImage(path);
          if (!image) throw missingAssembly(path);
          return mirrors.assembly(contexts.add(contexts.withHandle(handle), image, loader.files.resolve(path)));
        },
        InternalLoadFromStream(handle: number, start: number, size: number, symbols: number, symbolsSize: number) {
          const image = openImage(bytesAt(rt, start, size).slice(), "In memory assembly");
          if (symbolsSize > 0) contexts.givenSymbols.set(image, bytesAt(rt, symbols, symbolsSize).slice());
          return mirrors.assembly(contexts.add(contexts.withHandle(handle), image, ""));
        },
        PrepareForAssemblyLoadContextRelease(handle: number) {
          if (contexts.withHandle(handle).hasLoaded) refuseUnloading();
        },
        Destroy: refuseUnloading,
      };
    },
  ),
];
