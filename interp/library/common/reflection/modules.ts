import {
  BadImageError,
  type Table,
  TableId,
  type TableName,
  tokenRow,
  tokenTable,
  TypeAttributes,
  userStringTag,
} from "../../../../metadata/index.ts";
import { ManagedError, ThrownObject } from "../../../errors.ts";
import { construct, exceptionObject, type Steps } from "../../../execute/steps.ts";
import { globalTypeOf } from "../../../tiers/module-initializer.ts";
import type { Module } from "../../../types/definitions.ts";
import { Field } from "../../../types/field.ts";
import { Method } from "../../../types/method.ts";
import { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";

/** System.Reflection.ResolveTokenError */
const enum TokenError {
  OutOfRange,
  BadTable,
  Other,
}

/** System.Reflection.PortableExecutableKinds */
const enum Kind {
  ILOnly = 1,
  Required32Bit = 2,
  PE32Plus = 4,
}

const i386 = 0x14c;
const typeTables: readonly TableName[] = ["TypeDef", "TypeRef", "TypeSpec"];
const methodTables: readonly TableName[] = ["MethodDef", "MemberRef", "MethodSpec"];
const fieldTables: readonly TableName[] = ["Field", "MemberRef"];

function isExported(type: Type): boolean {
  const visibility = type.flags & TypeAttributes.VisibilityMask;
  const outer = type.def!.enclosing();
  return outer ? visibility === TypeAttributes.NestedPublic && isExported(outer) : visibility === TypeAttributes.Public;
}

/** Gives a Type[], or throws a ReflectionTypeLoadException that holds the types that did load. */
export function* listTypes(rt: LibraryParts, list: readonly Module[], exportedOnly: boolean): Steps<number> {
  const all = list.flatMap((module) => module.types().slice(1)).filter((type) => !exportedOnly || isExported(type));
  const loaded: number[] = [];
  const failures: number[] = [];
  for (const type of all) {
    try {
      void type.interfaces;
      loaded.push(rt.objects.typeObject(type));
    } catch (error) {
      failures.push(yield* exceptionObject(rt, error));
      loaded.push(0);
    }
  }
  const result = rt.objects.vectorFrom("System.Type", loaded);
  if (failures.length === 0) return result;
  const constructor = rt.types
    .core("System.Reflection.ReflectionTypeLoadException")
    .method(".ctor", ["Type[]", "Exception[]"]);
  throw new ThrownObject(
    yield* construct(rt, constructor, result, rt.objects.vectorFrom("System.Exception", failures)),
  );
}

/** Reports why not, in `error`. */
function holds(
  { memory }: LibraryParts,
  { image }: Module,
  token: number,
  tables: readonly TableName[],
  error: number,
): boolean {
  const table = tables.find((name) => TableId[name] === tokenTable(token));
  memory.setWord(error, table ? TokenError.OutOfRange : TokenError.BadTable);
  if (!table || tokenRow(token) === 0) return false;
  return !image || tokenRow(token) <= image.tables[table].count;
}

/** The blob of a row in one of these tables, or null. */
export function resolveSignature(
  rt: LibraryParts,
  module: Module,
  token: number,
  tables: readonly TableName[],
  error: number,
): number {
  const { image } = module;
  if (!holds(rt, module, token, tables, error) || !image) return 0;
  const table: Table = image.tables[tables.find((name) => TableId[name] === tokenTable(token))!];
  return rt.objects.newBytes(image.blob(table.get(tokenRow(token), "signature")));
}

export const modules = [
  internalCalls("System.Reflection.RuntimeModule", (rt) => {
    const { objects, types, memory } = rt;
    const { mirrors } = rt.library;
    const of = (handle: number): Module => fromHandle(mirrors.modules, handle);

    const resolver =
      (tables: readonly TableName[], result: (member: Type | Method | Field) => number) =>
      (handle: number, token: number, typeList: number, methodList: number, error: number): number => {
        if (!holds(rt, of(handle), token, tables, error)) return 0;
        const [typeArgs, methodArgs] = [typeList, methodList].map((list) =>
          objects.wordsOf(list).map((id) => fromHandle(types.types, id)),
        );
        let member: Type | Method | Field;
        try {
          member = of(handle).resolveMember(token, { typeArgs, methodArgs });
        } catch (caught) {
          // A dynamic module has no tables to check the token against.
          if (caught instanceof ManagedError && caught.className === "System.InvalidProgramException") return 0;
          throw caught;
        }
        memory.setWord(error, TokenError.BadTable);
        return result(member);
      };

    return {
      get_MetadataToken: (self: number) => objects.get(self, "token"),
      GetMDStreamVersion(handle: number) {
        const header = of(handle).image?.tableStream;
        return header ? (header.majorVersion << 16) | header.minorVersion : 0;
      },
      InternalGetTypes: (handle: number) => listTypes(rt, [of(handle)], false),
      GetGuidInternal(handle: number, result: number) {
        const { image } = of(handle);
        if (image) objects.bytesOf(result).set(image.guid(image.tables.Module.get(1, "mvid")));
      },
      GetGlobalType: (handle: number) => mirrors.type(globalTypeOf(of(handle))),
      GetPEKind(handle: number, kind: number, machine: number) {
        const { image } = of(handle);
        const flags = image ? image.cli.flags & (Kind.ILOnly | Kind.Required32Bit) : Kind.ILOnly;
        memory.setWord(kind, flags | (image?.pe.is64Bit ? Kind.PE32Plus : 0));
        memory.setWord(machine, image?.pe.machine ?? i386);
      },
      ResolveTypeToken: resolver(typeTables, (member) => (member instanceof Type ? member.id : 0)),
      ResolveMethodToken: resolver(methodTables, (member) => (member instanceof Method ? member.id : 0)),
      ResolveFieldToken: resolver(fieldTables, (member) => (member instanceof Field ? member.id : 0)),
      ResolveMemberToken: resolver([...typeTables, ...methodTables, ...fieldTables], (member) => {
        if (member instanceof Type) return mirrors.type(member);
        return member instanceof Method ? mirrors.method(member) : mirrors.field(member);
      }),
      ResolveStringToken(handle: number, token: number, error: number) {
        const isString = tokenTable(token) === userStringTag;
        memory.setWord(error, isString ? TokenError.OutOfRange : TokenError.BadTable);
        try {
          return isString && tokenRow(token) > 0 ? objects.literal(of(handle).resolveString(token)) : 0;
        } catch (caught) {
          if (caught instanceof BadImageError || caught instanceof ManagedError) return 0;
          throw caught;
        }
      },
    };
  }),
  internalCalls("System.Runtime.CompilerServices.RuntimeHelpers", (rt) => ({
    RunModuleConstructor(handle: number) {
      const type = globalTypeOf(fromHandle(rt.library.mirrors.modules, handle));
      return type && rt.classes.initialize(type);
    },
  })),
];
