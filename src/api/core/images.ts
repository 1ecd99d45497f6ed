// An image is bare until it is loaded as an assembly. Its tables can be read either way.
import { ImageAssembly } from "../../../interp/loading/assembly.ts";
import { ImageModule } from "../../../interp/loading/image-module.ts";
import type { GenericContext, Module } from "../../../interp/types/definitions.ts";
import type { Type } from "../../../interp/types/type.ts";
import {
  FileAttributes,
  type Image,
  type Table,
  TableId,
  type TableName,
  tokenRow,
  tokenTable,
} from "../../../metadata/index.ts";
import { integer, isOrdinaryObject, list, position } from "./arguments.ts";
import { MonoImage, MonoTableInfo } from "./handle-kinds.ts";
import type { PeFile } from "./handle-targets.ts";
import { mismatch, rangeError, typeError } from "./misuse.ts";
import { inside, sessionOf } from "./opaque.ts";
import type { Session } from "./session.ts";
import type { MonoGenericContext } from "./types.ts";
import { typeOf, unwrap } from "./wrapping.ts";

export const isModule = (target: Module | PeFile): target is Module => "assembly" in target;

export function peFileOf(image: MonoImage, argument = "image"): PeFile {
  const target = unwrap(MonoImage, image, argument);
  const file = isModule(target) ? target.image : target;
  if (!file) throw typeError(`${argument} is dynamic, and has no file or tables`);
  return file;
}

export function metadataOf(image: MonoImage, argument = "image"): Image {
  const file = peFileOf(image, argument);
  if (!("tables" in file)) throw typeError(`${argument} is a native executable, and has no metadata`);
  return file as Image;
}

export function tableOf(t: MonoTableInfo, argument = "t"): { table: Table; image: Image } {
  const { table, image } = unwrap(MonoTableInfo, t, argument);
  return { table, image: metadataOf(image, `the image of ${argument}`) };
}

export function tableNameOf(id: number, argument: string): TableName {
  integer(id, argument);
  const name = (Object.keys(TableId) as TableName[]).find((key) => TableId[key] === id);
  if (!name) throw rangeError(`${argument} ${id} is not the number of a table`);
  return name;
}

export const tableWithId = (image: Image, id: number, argument: string): Table =>
  image.tables[tableNameOf(id, argument)] as Table;

/** Asking a bare image for a type makes an assembly of it that the loader does not know, so nothing resolves to it. */
export function moduleOf(image: MonoImage, argument = "image", session?: Session, location = ""): Module {
  const target = unwrap(MonoImage, image, argument, session);
  if (isModule(target)) return target;
  const assembly = new ImageAssembly(sessionOf(image).rt.loader, metadataOf(image, argument), location);
  const handles = sessionOf(image).handles.get(MonoImage)!;
  handles.delete(target);
  handles.set((image[inside].target = assembly.mainModule), image);
  return assembly.mainModule;
}

export function imageModuleOf(image: MonoImage, argument = "image"): ImageModule {
  const module = moduleOf(image, argument);
  if (!(module instanceof ImageModule)) throw typeError(`${argument} is dynamic, and has no metadata tables`);
  return module;
}

/** The module that a row of the File table names, unless that file has no metadata. */
export function fileModule({ image, assembly }: Module, row: number, argument: string): Module | undefined {
  const files = image?.tables.File;
  if (!files || !(assembly instanceof ImageAssembly) || integer(row, argument) === 0 || row > files.count)
    return undefined;
  if (files.get(row, "flags") & FileAttributes.ContainsNoMetaData) return undefined;
  return assembly.moduleNamed(image.string(files.get(row, "name")));
}

/** Checks that a token is of one of these tables, and that the image has its row. */
export function checkToken(
  image: Image | undefined,
  token: number,
  argument: string,
  tables: readonly TableName[],
): number {
  const name = tables.find((table) => TableId[table] === tokenTable(integer(token, argument)));
  const hex = `0x${token.toString(16).padStart(8, "0")}`;
  if (!name) throw rangeError(`${argument} must be a ${tables.join(" or ")} token, not ${hex}`);
  const count = image?.tables[name].count ?? Infinity;
  if (tokenRow(token) === 0 || tokenRow(token) > count)
    throw rangeError(`${argument} ${hex} is out of range: the ${name} table has ${count} rows`);
  return token;
}

export const typeTables: readonly TableName[] = ["TypeDef", "TypeRef", "TypeSpec"];

export function typeFromToken(
  image: MonoImage,
  token: number,
  argument: string,
  context?: MonoGenericContext | null,
): Type {
  const module = moduleOf(image);
  return module.resolveType(
    checkToken(module.image, token, argument, typeTables),
    contextFrom(sessionOf(image), context),
  );
}

export function contextFrom(session: Session, context: MonoGenericContext | null | undefined): GenericContext {
  if (context && !isOrdinaryObject(context))
    throw mismatch("context", "a { class_inst, method_inst } or null", context);
  const types = (name: keyof MonoGenericContext): Type[] =>
    Array.from(list(context?.[name] ?? [], `context.${name}`), (handle, i) => {
      const type = typeOf(handle, `context.${name}[${i}]`, session);
      if (type.storage === "void" || type.kind === "byref" || type.kind === "ptr")
        throw typeError(`context.${name}[${i}] is ${type}, which cannot be a type argument`);
      return type;
    });
  return { typeArgs: types("class_inst"), methodArgs: types("method_inst") };
}

/** The rest of a heap, from an index on. */
export function heapAt(image: Image, name: string, index: number): Uint8Array {
  const heap = image.stream(name)?.data ?? Uint8Array.of(0);
  return heap.subarray(position(index, "table_index", heap.length));
}
