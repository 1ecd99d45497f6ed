// Finds the member that a MemberRef row names: ECMA-335 II.22.25.
import {
  type MethodSig,
  parseFieldSig,
  parseMethodSig,
  signatureKind,
  TableId,
  tokenTable,
  type TypeSig,
} from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import type { GenericContext } from "../types/definitions.ts";
import { Field } from "../types/field.ts";
import type { Method } from "../types/method.ts";
import { checkSound } from "../types/soundness.ts";
import { sameSignature } from "../types/type-system.ts";
import type { Type } from "../types/type.ts";
import { ImageMethodDefinition } from "./image-definitions.ts";
import type { ImageModule } from "./image-module.ts";

export function resolveMemberRef(module: ImageModule, row: number, context: GenericContext): Method | Field {
  const { image } = module;
  const { MemberRef } = image.tables;
  const parent = MemberRef.get(row, "class");
  if (tokenTable(parent) === TableId.MethodDef) return module.resolveMethod(parent, context);
  const isGlobal = tokenTable(parent) === TableId.ModuleRef;
  const type = isGlobal ? module.resolveModuleRef(parent).typeAt(1) : module.resolveType(parent, context);
  let open = module.memberRefs.get(row);
  if (!open) {
    const name = image.string(MemberRef.get(row, "name"));
    const blob = image.blob(MemberRef.get(row, "signature"));
    if (signatureKind(blob) === "field") open = findField(module, type.definition, name, parseFieldSig(blob));
    else if (type.rank > 0) return findArrayMethod(module, type, name, parseMethodSig(blob));
    else {
      const sig = parseMethodSig(blob);
      open =
        module.substitutes?.findMethod(module, type.definition, name, sig) ??
        findMethod(module, type.definition, name, sig);
    }
    // `!0` or `!!0` as the parent is a different type each time.
    if (type.typeArgs.length > 0) module.memberRefs.set(row, open);
  }
  const owner = type.close(open.owner);
  return open instanceof Field ? owner.fieldFor(open.def) : owner.methodFor(open.def);
}

function whyMissing({ substitutes }: ImageModule, type: Type): string {
  return substitutes?.provides(type) ? `. ${substitutes.reason}` : "";
}

function findField(module: ImageModule, type: Type, name: string, sig: TypeSig): Field {
  for (let at: Type | undefined = type; at; at = at.depth > 0 ? at.parent : undefined) {
    const owner = at;
    const def = at.def
      ?.fields()
      .find((field) => field.name === name && field.type() === module.typeOf(sig, owner.definition));
    if (def) return at.fieldFor(def);
  }
  throw new ManagedError("System.MissingFieldException", `Field not found: ${type}.${name}${whyMissing(module, type)}`);
}

function findMethod(module: ImageModule, type: Type, name: string, sig: MethodSig): Method {
  const count = sig.sentinel < 0 ? sig.params.length : sig.sentinel;
  const matches = (method: Method): boolean => {
    const { def, definition } = method;
    if (def instanceof ImageMethodDefinition && !mayMatch(def.sig, sig, count)) return false;
    if (definition.methodArgs.length !== sig.genericArity) return false;
    const wanted = module.signatureOf(sig, { typeArgs: type.typeArgs, methodArgs: definition.methodArgs });
    return wanted.callingConvention === method.signature.callingConvention && sameSignature(wanted, method.signature);
  };
  for (let at: Type | undefined = type; at; at = at.depth > 0 && name !== ".ctor" ? at.parent : undefined) {
    const found = at.methodsNamed(name).find(matches);
    if (found) return found;
  }
  // That the type itself is broken is the better report.
  checkSound(type);
  throw missingMethod(module, type, name, sig);
}

/** Rules out most overloads without loading the types that they mention. */
function mayMatch(defined: MethodSig, wanted: MethodSig, count: number): boolean {
  if (defined.params.length !== count) return false;
  return defined.params.every((param, i) => {
    const other = wanted.params[i];
    if (param.kind === "primitive" && other.kind === "primitive") return param.element === other.element;
    return param.kind === other.kind || [param, other].some(({ kind }) => kind === "modified" || kind === "var");
  });
}

function findArrayMethod(module: ImageModule, type: Type, name: string, sig: MethodSig): Method {
  const method = type.methodsNamed(name).find(({ signature }) => signature.params.length === sig.params.length);
  return method ?? findMethod(module, type.system.array, name, sig);
}

function missingMethod(module: ImageModule, type: Type, name: string, sig: MethodSig): ManagedError {
  const describe = (part: TypeSig): string => {
    if (part.kind === "mvar") return `!!${part.index}`;
    if (part.kind === "generic" && sig.genericArity > 0) {
      const generic = describe({ kind: "named", token: part.token, valueType: part.valueType });
      return `${generic.replace(/\[.*/, "")}[${part.args.map(describe).join(",")}]`;
    }
    try {
      return `${module.typeOf(part, type)}`;
    } catch {
      return "?";
    }
  };
  const params = sig.params.map(describe).join(",");
  return new ManagedError(
    "System.MissingMethodException",
    `Method not found: ${describe(sig.returnType)} ${type}.${name}(${params})${whyMissing(module, type)}`,
  );
}
