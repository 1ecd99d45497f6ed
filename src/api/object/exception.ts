// mono/metadata/exception.h
import { construct, pin, type Steps } from "../../../interp/execute/steps.ts";
import { setExceptionMessage } from "../../../interp/objects/exception-objects.ts";
import type { Type } from "../../../interp/types/type.ts";
import { optionalText, text } from "../core/arguments.ts";
import { checked } from "../core/checked.ts";
import type { MonoDomain, MonoImage } from "../core/handle-kinds.ts";
import { moduleOf, typeFromToken } from "../core/images.ts";
import { findClass } from "../core/lookup.ts";
import { rangeError, typeError } from "../core/misuse.ts";
import type { MonoArray, MonoException, MonoObject, MonoString } from "../core/mono-object.ts";
import { rooted } from "../core/objects.ts";
import { sessionOf } from "../core/opaque.ts";
import { currentSession, type Session } from "../core/session.ts";
import { fromHost } from "../core/values.ts";
import { checkStorable } from "../core/values/instances.ts";
import { checkDomain } from "../core/wrapping.ts";

/** Each argument is the short name of its parameter's type, the caller's name for it, and its value. */
type Argument = readonly [typeName: string, name: string, value: unknown];

function create(session: Session, type: Type, args: readonly Argument[] = [], message?: string): MonoException {
  const { rt } = session;
  if (!type.extends(rt.types.core("System.Exception")) || type.isAbstract)
    throw typeError(`${type} is not an exception class that can have objects`);
  const names = args.map(([typeName]) => typeName);
  const constructor = checkStorable(type, "the class").findMethod(".ctor", names);
  if (!constructor) throw typeError(`${type} has no constructor that takes (${names.join(", ")})`);
  return session.run(
    (function* (): Steps<MonoException> {
      const values = args.map(([, name, value], i) =>
        pin(rt, fromHost(session, constructor.signature.params[i], value ?? null, name) as number),
      );
      const exception = yield* construct(rt, constructor, ...values);
      if (message !== undefined) setExceptionMessage(rt, exception, message);
      return rooted(session, exception)!;
    })(),
  );
}

function named(
  image: MonoImage,
  namespace: string,
  name: string,
  args?: readonly Argument[],
  message?: string,
): MonoException {
  const type = findClass(moduleOf(image), optionalText(namespace, "name_space") ?? "", text(name, "name"));
  if (!type) throw rangeError(`${image} has no class ${name} in the namespace "${namespace}"`);
  return create(sessionOf(image), type, args, message);
}

type Text = MonoString | string | null;

const strings = (values: Record<string, unknown>): Argument[] =>
  Object.entries(values).map(([name, value]) => ["String", name, value]);

/** With null for the second string, it takes the constructor that has only one. */
const twoStrings = (a1: Text, a2: Text): Argument[] => strings(a2 === null ? { a1 } : { a1, a2 });

export const mono_exception_from_name = checked(
  "mono_exception_from_name",
  (image: MonoImage, name_space: string, name: string): MonoException => named(image, name_space, name),
);

export const mono_exception_from_name_domain = checked(
  "mono_exception_from_name_domain",
  (domain: MonoDomain, image: MonoImage, name_space: string, name: string): MonoException => {
    moduleOf(image, "image", checkDomain(domain));
    return named(image, name_space, name);
  },
);

export const mono_exception_from_name_msg = checked(
  "mono_exception_from_name_msg",
  (image: MonoImage, name_space: string, name: string, msg: string | null): MonoException =>
    named(image, name_space, name, [], optionalText(msg, "msg")),
);

export const mono_exception_from_name_two_strings = checked(
  "mono_exception_from_name_two_strings",
  (image: MonoImage, name_space: string, name: string, a1: Text, a2: Text): MonoException =>
    named(image, name_space, name, twoStrings(a1, a2)),
);

export const mono_exception_from_token = checked(
  "mono_exception_from_token",
  (image: MonoImage, token: number): MonoException => {
    const type = typeFromToken(image, token, "token");
    return create(sessionOf(image), type);
  },
);

export const mono_exception_from_token_two_strings = checked(
  "mono_exception_from_token_two_strings",
  (image: MonoImage, token: number, a1: Text, a2: Text): MonoException => {
    const type = typeFromToken(image, token, "token");
    return create(sessionOf(image), type, twoStrings(a1, a2));
  },
);

/** `describe` gives the constructor's arguments, and a message to set afterwards. */
function getter<Args extends unknown[] = []>(
  name: string,
  className: string,
  describe?: (...args: Args) => [args: Argument[], message?: string],
): (...args: Args) => MonoException {
  return checked(`mono_get_exception_${name}`, (...args: Args) => {
    const session = currentSession();
    return create(session, session.rt.types.core(`System.${className}Exception`), ...(describe?.(...args) ?? [[]]));
  });
}

const message = (msg: string | null): [Argument[], string?] => [[], optionalText(msg, "msg")];
const parameter = (arg: string | null): [Argument[]] => [strings({ arg })];
const member = (class_name: string, member_name: string): [Argument[]] => [strings({ class_name, member_name })];
const file = (msg: string | null, fname: Text): [Argument[]] => [strings({ msg, fname })];

export const mono_get_exception_divide_by_zero = getter("divide_by_zero", "DivideByZero");
export const mono_get_exception_security = getter("security", "Security.Security");
export const mono_get_exception_arithmetic = getter("arithmetic", "Arithmetic");
export const mono_get_exception_overflow = getter("overflow", "Overflow");
export const mono_get_exception_null_reference = getter("null_reference", "NullReference");
export const mono_get_exception_thread_abort = getter("thread_abort", "Threading.ThreadAbort");
export const mono_get_exception_thread_interrupted = getter("thread_interrupted", "Threading.ThreadInterrupted");
export const mono_get_exception_invalid_cast = getter("invalid_cast", "InvalidCast");
export const mono_get_exception_index_out_of_range = getter("index_out_of_range", "IndexOutOfRange");
export const mono_get_exception_array_type_mismatch = getter("array_type_mismatch", "ArrayTypeMismatch");
export const mono_get_exception_appdomain_unloaded = getter("appdomain_unloaded", "AppDomainUnloaded");
export const mono_get_exception_stack_overflow = getter("stack_overflow", "StackOverflow");
export const mono_get_exception_out_of_memory = getter("out_of_memory", "OutOfMemory");
export const mono_get_exception_field_access = getter("field_access", "FieldAccess");
export const mono_get_exception_method_access = getter("method_access", "MethodAccess");
export const mono_get_exception_execution_engine = getter("execution_engine", "ExecutionEngine", message);
export const mono_get_exception_thread_state = getter("thread_state", "Threading.ThreadState", message);
export const mono_get_exception_serialization = getter("serialization", "Runtime.Serialization.Serialization", message);
export const mono_get_exception_invalid_operation = getter("invalid_operation", "InvalidOperation", message);
export const mono_get_exception_not_implemented = getter("not_implemented", "NotImplemented", message);
export const mono_get_exception_not_supported = getter("not_supported", "NotSupported", message);
export const mono_get_exception_io = getter("io", "IO.IO", message);
export const mono_get_exception_synchronization_lock = getter(
  "synchronization_lock",
  "Threading.SynchronizationLock",
  message,
);
export const mono_get_exception_cannot_unload_appdomain = getter(
  "cannot_unload_appdomain",
  "CannotUnloadAppDomain",
  message,
);
export const mono_get_exception_bad_image_format = getter("bad_image_format", "BadImageFormat", message);
export const mono_get_exception_bad_image_format2 = getter("bad_image_format2", "BadImageFormat", file);
export const mono_get_exception_file_not_found2 = getter("file_not_found2", "IO.FileNotFound", file);
export const mono_get_exception_argument_null = getter("argument_null", "ArgumentNull", parameter);
export const mono_get_exception_argument_out_of_range = getter(
  "argument_out_of_range",
  "ArgumentOutOfRange",
  parameter,
);
export const mono_get_exception_missing_method = getter("missing_method", "MissingMethod", member);
export const mono_get_exception_missing_field = getter("missing_field", "MissingField", member);
export const mono_get_exception_file_not_found = getter("file_not_found", "IO.FileNotFound", (fname: Text) => [
  strings({ message: fname, fname }),
]);
export const mono_get_exception_argument = getter("argument", "Argument", (arg: string | null, msg: string | null) => [
  strings({ msg, arg }),
]);
export const mono_get_exception_type_load = getter(
  "type_load",
  "TypeLoad",
  (class_name: Text, assembly_name: string | null) => [strings({ class_name, assembly_name: assembly_name ?? "" })],
);
export const mono_get_exception_type_initialization = getter(
  "type_initialization",
  "TypeInitialization",
  (type_name: string, inner: MonoException | null) => [[...strings({ type_name }), ["Exception", "inner", inner]]],
);
export const mono_get_exception_reflection_type_load = getter(
  "reflection_type_load",
  "Reflection.ReflectionTypeLoad",
  (types: MonoArray, exceptions: MonoArray) => [
    [
      ["Type[]", "types", types],
      ["Exception[]", "exceptions", exceptions],
    ],
  ],
);
export const mono_get_exception_runtime_wrapped = getter(
  "runtime_wrapped",
  "Runtime.CompilerServices.RuntimeWrapped",
  (wrapped_exception: MonoObject) => [[["Object", "wrapped_exception", wrapped_exception]]],
);
