// mono/metadata/metadata.h: types, signatures and method headers.
import { alignUp } from "../../../interp/memory/layout.ts";
import { elementTypeOf } from "../../../interp/types/element-types.ts";
import { sameSignature } from "../../../interp/types/type-system.ts";
import type { Type } from "../../../interp/types/type.ts";
import { CallingConvention, ElementType, ParamAttributes } from "../../../metadata/index.ts";
import { out, position } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import { MonoClass, type MonoMethod, MonoMethodHeader, MonoMethodSignature, MonoType } from "../core/handle-kinds.ts";
import type { Header } from "../core/handle-targets.ts";
import { withoutByref } from "../core/lookup.ts";
import { typeError } from "../core/misuse.ts";
import { sessionOf } from "../core/opaque.ts";
import type { MonoArrayType, Out } from "../core/types.ts";
import { classOf, free, fresh, methodOf, reach, reachAll, signatureOf, typeOf, unwrap } from "../core/wrapping.ts";

/** As in Mono, "by reference" is a flag beside a type's kind. */
const referent = (type: MonoType): Type => withoutByref(typeOf(type));

export const mono_type_is_byref = checked(
  "mono_type_is_byref",
  (type: MonoType): boolean => typeOf(type).kind === "byref",
);

/** A MONO_TYPE constant. */
export const mono_type_get_type = checked("mono_type_get_type", (type: MonoType): number =>
  elementTypeOf(referent(type)),
);

/** For a vector, its element's class. */
export const mono_type_get_class = checked("mono_type_get_class", (type: MonoType): MonoClass => {
  const target = referent(type);
  return reach(MonoClass, target.kind === "szarray" ? target.element! : target, type);
});

function ofKind(type: MonoType, wanted: string, ...kinds: Type["kind"][]): Type {
  const target = referent(type);
  if (!kinds.includes(target.kind)) throw typeError(`type must be ${wanted}, not ${target}`);
  return target;
}

export const mono_type_get_signature = checked("mono_type_get_signature", (type: MonoType): MonoMethodSignature =>
  reach(MonoMethodSignature, ofKind(type, "a function pointer", "fnptr").signature!, type),
);

export const mono_type_get_ptr_type = checked("mono_type_get_ptr_type", (type: MonoType): MonoType =>
  reach(MonoType, ofKind(type, "a pointer", "ptr").element!, type),
);

/** Sizes and bounds are no part of a loaded type. mono_metadata_parse_array gives those of a signature. */
export const mono_type_get_array_type = checked("mono_type_get_array_type", (type: MonoType): MonoArrayType => {
  const { element, rank } = ofKind(type, "an array", "array", "szarray");
  return { eklass: reach(MonoClass, element!, type), rank, sizes: [], lobounds: [] };
});

export const mono_type_is_struct = checked(
  "mono_type_is_struct",
  (type: MonoType): boolean => typeOf(type).storage === "struct",
);
export const mono_type_is_void = checked(
  "mono_type_is_void",
  (type: MonoType): boolean => typeOf(type).storage === "void",
);
export const mono_type_is_reference = checked(
  "mono_type_is_reference",
  (type: MonoType): boolean => referent(type).storage === "ref" && !referent(type).parameter,
);
export const mono_type_is_generic_parameter = checked(
  "mono_type_is_generic_parameter",
  (type: MonoType): boolean => typeOf(type).parameter !== undefined,
);

/** As in Mono, whatever is held as an address: object references too. */
export const mono_type_is_pointer = checked("mono_type_is_pointer", (type: MonoType): boolean => {
  const target = typeOf(type);
  if (target.kind !== "class") return !target.parameter;
  return (
    target.primitive === ElementType.I ||
    target.primitive === ElementType.U ||
    (target.storage === "ref" && target.definition === target)
  );
});

export const mono_type_size = checked("mono_type_size", (type: MonoType, alignment?: Out<number>): number => {
  const target = typeOf(type);
  out(alignment, "alignment").value = target.alignment;
  return target.storage === "void" ? 0 : target.size;
});

export const mono_type_stack_size = checked(
  "mono_type_stack_size",
  (type: MonoType, alignment?: Out<number>): number => {
    const target = typeOf(type);
    out(alignment, "alignment").value = Math.max(target.alignment, 4);
    return alignUp(target.size, 4);
  },
);

function isValueInstance(type: Type, argument: string): boolean {
  if (type.definition === type) throw typeError(`${argument} must be an instance of a generic class, not ${type}`);
  return type.isValueType;
}

export const mono_type_generic_inst_is_valuetype = checked(
  "mono_type_generic_inst_is_valuetype",
  (type: MonoType): boolean => isValueInstance(referent(type), "type"),
);

/** The instance's MonoClass stands for its MonoGenericClass. */
export const mono_metadata_generic_class_is_valuetype = checked(
  "mono_metadata_generic_class_is_valuetype",
  (gclass: MonoClass): boolean => isValueInstance(classOf(gclass, "gclass"), "gclass"),
);

const mix = (hash: number, { id }: Type): number => Math.imul(hash ^ id, 0x9e3779b1) >>> 0;

export const mono_metadata_type_hash = checked("mono_metadata_type_hash", (t1: MonoType): number =>
  mix(0, typeOf(t1, "t1")),
);

export const mono_metadata_type_equal = checked(
  "mono_metadata_type_equal",
  (t1: MonoType, t2: MonoType): boolean => typeOf(t1, "t1") === typeOf(t2, "t2", sessionOf(t1)),
);

/** Types live as long as their runtime, so this frees nothing. */
export const mono_metadata_free_type = checked("mono_metadata_free_type", (type: MonoType): void => void typeOf(type));

export const mono_signature_get_return_type = checked(
  "mono_signature_get_return_type",
  (sig: MonoMethodSignature): MonoType => reach(MonoType, signatureOf(sig).returnType, sig),
);
export const mono_signature_get_params = checked("mono_signature_get_params", (sig: MonoMethodSignature): MonoType[] =>
  reachAll(MonoType, signatureOf(sig).params, sig),
);
export const mono_signature_get_param_count = checked(
  "mono_signature_get_param_count",
  (sig: MonoMethodSignature): number => signatureOf(sig).params.length,
);
export const mono_signature_get_call_conv = checked(
  "mono_signature_get_call_conv",
  (sig: MonoMethodSignature): number => signatureOf(sig).callingConvention,
);
export const mono_signature_is_instance = checked(
  "mono_signature_is_instance",
  (sig: MonoMethodSignature): boolean => signatureOf(sig).hasThis,
);
export const mono_signature_explicit_this = checked(
  "mono_signature_explicit_this",
  (sig: MonoMethodSignature): boolean => signatureOf(sig).explicitThis ?? false,
);

/** Where the variable arguments start, or -1. */
export const mono_signature_vararg_start = checked(
  "mono_signature_vararg_start",
  (sig: MonoMethodSignature): number => {
    const { sentinel, callingConvention, params } = signatureOf(sig);
    return sentinel ?? (callingConvention === CallingConvention.VarArg ? params.length : -1);
  },
);

export const mono_signature_param_is_out = checked(
  "mono_signature_param_is_out",
  (sig: MonoMethodSignature, param_num: number): boolean => {
    const { method, params } = signatureOf(sig);
    position(param_num, "param_num", params.length);
    return (((method && method.def.parameter?.(param_num + 1))?.flags ?? 0) & ParamAttributes.Out) !== 0;
  },
);

export const mono_signature_hash = checked("mono_signature_hash", (sig: MonoMethodSignature): number => {
  const { returnType, params } = signatureOf(sig);
  return [returnType, ...params].reduce(mix, 0);
});

export const mono_metadata_signature_equal = checked(
  "mono_metadata_signature_equal",
  (sig1: MonoMethodSignature, sig2: MonoMethodSignature): boolean =>
    sameSignature(signatureOf(sig1, "sig1"), unwrap(MonoMethodSignature, sig2, "sig2", sessionOf(sig1))),
);

export const mono_metadata_signature_dup = checked(
  "mono_metadata_signature_dup",
  (sig: MonoMethodSignature): MonoMethodSignature => {
    const parts = signatureOf(sig);
    return fresh(MonoMethodSignature, sessionOf(sig), parts);
  },
);

/** As in Mono, a signature lives as long as its image, so this frees nothing. */
export const mono_metadata_free_method_signature = checked(
  "mono_metadata_free_method_signature",
  (method: MonoMethodSignature): void => void signatureOf(method, "method"),
);

const headerFrom = (header: MonoMethodHeader): Header => unwrap(MonoMethodHeader, header, "header");

export const mono_metadata_free_mh = checked("mono_metadata_free_mh", (mh: MonoMethodHeader | null): void => {
  if (mh !== null) free(MonoMethodHeader, mh, "mh");
});

/** A copy of the IL. */
export const mono_method_header_get_code = checked(
  "mono_method_header_get_code",
  (header: MonoMethodHeader, code_size?: Out<number>, max_stack?: Out<number>): Uint8Array => {
    const { code, maxStack } = headerFrom(header).body;
    out(code_size, "code_size").value = code.length;
    out(max_stack, "max_stack").value = maxStack;
    return code.slice();
  },
);

export const mono_method_header_get_locals = checked(
  "mono_method_header_get_locals",
  (header: MonoMethodHeader, num_locals?: Out<number>, init_locals?: Out<boolean>): MonoType[] => {
    const { body, locals } = headerFrom(header);
    const types = reachAll(MonoType, locals(), header);
    out(num_locals, "num_locals").value = types.length;
    out(init_locals, "init_locals").value = body.initLocals;
    return types;
  },
);

export const mono_method_header_get_num_clauses = checked(
  "mono_method_header_get_num_clauses",
  (header: MonoMethodHeader): number => headerFrom(header).body.clauses.length,
);

export interface MonoExceptionClause {
  /** A MONO_EXCEPTION_CLAUSE constant. */
  readonly flags: number;
  readonly try_offset: number;
  readonly try_len: number;
  readonly handler_offset: number;
  readonly handler_len: number;
  readonly data: { readonly filter_offset: number; readonly catch_class: MonoClass | null };
}

export const mono_method_header_get_clauses = checked(
  "mono_method_header_get_clauses",
  (header: MonoMethodHeader, method?: MonoMethod | null): MonoExceptionClause[] => {
    const { body, scope, context } = headerFrom(header);
    const generics = method ? methodOf(method, "method", sessionOf(header)) : context;
    return body.clauses.map(({ kind, classToken, ...clause }) => ({
      flags: { catch: 0, filter: 1, finally: 2, fault: 4 }[kind],
      try_offset: clause.tryOffset,
      try_len: clause.tryLength,
      handler_offset: clause.handlerOffset,
      handler_len: clause.handlerLength,
      data: {
        filter_offset: clause.filterOffset,
        catch_class: reach(MonoClass, classToken ? scope.resolveType(classToken, generics) : undefined, header),
      },
    }));
  },
);
