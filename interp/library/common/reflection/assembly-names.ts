// Assembly names, which the class library reads from the C structure Mono.MonoAssemblyName.
import {
  AssemblyFlags,
  type AssemblyName,
  makeToken,
  parseAssemblyName,
  readAssemblyName,
  TableId,
} from "../../../../metadata/index.ts";
import type { Assembly } from "../../../types/definitions.ts";
import { allocateUtf8, encodeUtf8 } from "../c-strings.ts";
import type { LibraryParts } from "../class-library.ts";
import { fromHandle } from "../mirrors.ts";
import { internalCalls } from "../native-tables.ts";
import { fillStruct, pointerArray } from "./values/structs.ts";

const className = "Mono.MonoAssemblyName";
const sha1 = 0x8004;
/** System.Reflection.ProcessorArchitecture */
const architectures = ["none", "msil", "x86", "ia64", "amd64", "arm"];

/** Undefined for a malformed name. */
export function tryParseName(text: string): AssemblyName | undefined {
  try {
    return parseAssemblyName(text);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function fileUrl(path: string): string {
  return `file://${path.startsWith("/") ? "" : "/"}${path}`;
}

/** With its length first, in the four-byte form of ECMA-335 II.23.2. */
function allocateBlob({ raw, memory }: LibraryParts, bytes: Uint8Array): number {
  const address = raw.allocate(4 + bytes.length);
  memory.view.setUint32(address, 0xc0000000 + bytes.length);
  memory.u8.set(bytes, address + 4);
  return address;
}

export function writeName(
  rt: LibraryParts,
  address: number,
  name: AssemblyName,
  extra: Record<string, number> = {},
): number {
  const type = rt.types.core(className);
  const [major = 0, minor = 0, build = 0, revision = 0] = name.version ?? [];
  const token = Array.from(name.publicKeyToken ?? [], (byte) => byte.toString(16).padStart(2, "0")).join("");
  rt.memory.zero(address, type.size);
  rt.memory.u8.set(encodeUtf8(token), address + type.field("public_key_token").offset);
  return fillStruct(rt, address, className, {
    name: allocateUtf8(rt, name.name),
    culture: allocateUtf8(rt, name.culture ?? null),
    public_key: name.publicKey?.length ? allocateBlob(rt, name.publicKey) : 0,
    flags: name.retargetable ? AssemblyFlags.Retargetable : 0,
    major,
    minor,
    build,
    revision,
    arch: Math.max(architectures.indexOf(name.processorArchitecture?.toLowerCase() ?? "none"), 0),
    ...extra,
  });
}

/** What a manifest says beyond the name. */
export function manifestFields(image: Assembly["mainModule"]["image"]): Record<string, number> {
  const table = image?.tables.Assembly;
  return table ? { hash_alg: table.get(1, "hashAlgId"), flags: table.get(1, "flags") } : { hash_alg: sha1 };
}

/** A GPtrArray of names, each of which the class library frees. */
export function referencedNames(rt: LibraryParts, assemblyObject: number): number {
  const { image } = rt.library.mirrors.assemblyFrom(assemblyObject).mainModule;
  const names = Array.from({ length: image?.tables.AssemblyRef.count ?? 0 }, (_, i) => {
    const name = readAssemblyName(image!, makeToken(TableId.AssemblyRef, i + 1));
    return writeName(rt, rt.raw.allocate(rt.types.core(className).size), name, { hash_alg: sha1 });
  });
  return pointerArray(rt, names);
}

export function freeName({ raw, memory, types }: LibraryParts, address: number, freesStruct: boolean): void {
  for (const field of ["name", "culture", "public_key"]) {
    raw.free(memory.word(address + types.core(className).field(field).offset));
  }
  if (freesStruct) raw.free(address);
}

export const assemblyNames = internalCalls("System.Reflection.AssemblyName", (rt) => {
  const written = new Map<AssemblyName, number>();
  return {
    GetNativeName(handle: number) {
      const { name, mainModule } = fromHandle(rt.library.mirrors.assemblies, handle);
      if (!written.has(name)) {
        const address = rt.raw.permanent(rt.types.core(className).size);
        written.set(name, writeName(rt, address, name, manifestFields(mainModule.image)));
      }
      return written.get(name);
    },
  };
});
