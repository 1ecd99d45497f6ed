// Assembly.Load and its like, and finding a type by its name.
import { openImage, parseTypeName, type TypeName } from "../../../../metadata/index.ts";
import { argumentError, argumentNull, ManagedError, typeLoadError } from "../../../errors.ts";
import type { Assembly } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";
import { decodeUtf8 } from "../../common/c-strings.ts";
import { requestingAssembly } from "../../common/callers.ts";
import { internalCalls } from "../../common/native-tables.ts";
import { tryParseName } from "../../common/reflection/assembly-names.ts";
import { findNamedType, type NameSearch } from "../../common/reflection/values/type-names.ts";
import type { MonoParts } from "../state/parts.ts";
import { fileNotFound } from "./assembly-names.ts";

function loadByName(rt: MonoParts, text: string, inspects: boolean): number {
  const { domain } = rt.library;
  const parsed = tryParseName(text);
  let found: Assembly | undefined;
  if (!parsed) found = inspects ? undefined : domain.resolveAssembly({ name: text }, undefined);
  else if (!inspects) found = rt.loader.load(parsed, requestingAssembly(rt));
  else {
    const path = rt.loader.findLoaded(parsed)?.location || rt.loader.locate(parsed, requestingAssembly(rt));
    found = rt.loader.inspected.find(parsed) ?? (path ? rt.loader.inspected.open(path) : undefined);
  }
  return found ? rt.library.mirrors.assembly(found) : 0;
}

function loadFrom(rt: MonoParts, given: string | null, inspects: boolean): number {
  if (given === null) throw argumentNull("assemblyFile");
  const path = /^file:\/\//i.test(given) ? decodePath(given.slice("file://".length)) : given;

  const assembly = inspects ? rt.loader.inspected.open(path) : rt.loader.open(path);
  if (!assembly) throw fileNotFound(given);
  return rt.library.mirrors.assembly(assembly);
}

/** Leaves alone a percent sign that starts no escape. */
function decodePath(path: string): string {
  return path.replace(/(%[0-9a-f]{2})+/gi, (run) =>
    decodeUtf8(Uint8Array.from(run.slice(1).split("%"), (pair) => parseInt(pair, 16))),
  );
}

function typeNamed(rt: MonoParts, text: string, throws: boolean, search: NameSearch, allowsAssembly: boolean): number {
  let name: TypeName;
  let type: Type | undefined;
  try {
    name = parseTypeName(text);
    if (name.assembly && !allowsAssembly) {
      throw argumentError("Type names passed to Assembly.GetType() must not specify an assembly.");
    }
    type = findNamedType(rt, name, search);
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof ManagedError)) throw error;
    if (!throws) return 0;
    if (error instanceof SyntaxError) throw argumentError("failed to parse the type", "typeName");
    throw error.className === "System.IO.FileNotFoundException" ? typeLoadError(error.args[0]!) : error;
  }
  if (type || !throws) return rt.library.mirrors.type(type);
  const [scope] = search.scopes;
  const home = name.assembly ?? ("assembly" in scope ? scope.assembly : scope).name;
  throw typeLoadError(`Could not load type '${text}' from assembly '${home.name}'.`);
}

export const loading = [
  internalCalls("System.AppDomain", (rt: MonoParts) => ({
    LoadAssembly: (_self: number, name: string, _evidence: number, inspects: boolean) => loadByName(rt, name, inspects),
    LoadAssemblyRaw(_self: number, bytes: number, _symbols: number, _evidence: number, inspects: boolean) {
      const image = openImage(rt.objects.bytesOf(bytes).slice(), "In memory assembly");
      return rt.library.mirrors.assembly(inspects ? rt.loader.inspected.add(image, "") : rt.loader.add(image));
    },
  })),
  internalCalls("System.Reflection.Assembly", (rt: MonoParts) => ({
    LoadFrom: (path: string | null, inspects: boolean) => loadFrom(rt, path, inspects),
    LoadFile_internal: (path: string) => loadFrom(rt, path, false),
    load_with_partial_name: (name: string) => loadByName(rt, name, false),
    InternalGetType(self: number, module: number, name: string, throws: boolean, ignoreCase: boolean) {
      const { mirrors } = rt.library;
      const scope = module ? mirrors.moduleFrom(module) : mirrors.assemblyFrom(self);
      const fallback = module ? undefined : rt.library.resolveType;
      return typeNamed(rt, name, throws, { scopes: [scope], ignoreCase, fallback }, false);
    },
  })),
  internalCalls("System.RuntimeTypeHandle", (rt: MonoParts) => ({
    internal_from_name(name: string, _mark: number, _caller: number, throws: boolean, ignoreCase: boolean) {
      const scopes = [requestingAssembly(rt), rt.types.corlib];
      return typeNamed(rt, name, throws, { scopes, ignoreCase, fallback: rt.library.resolveType }, true);
    },
  })),
];
