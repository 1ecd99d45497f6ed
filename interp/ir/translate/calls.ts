import { CallingConvention, type Instruction } from "../../../metadata/index.ts";
import { notSupported } from "../../errors.ts";
import type { Signature } from "../../types/definitions.ts";
import type { Method } from "../../types/method.ts";
import { findImplementation } from "../../types/overrides.ts";
import type { Type } from "../../types/type.ts";
import { opFor } from "../op-families.ts";
import { Op } from "../op.generated.ts";
import { accessArray } from "./arrays.ts";
import { box } from "./casts.ts";
import { forRegister } from "./coercion.ts";
import { callDelegate, callVirtually, findTarget } from "./dispatch.ts";
import { tryInline } from "./inlining.ts";
import { checkNull, load, spill, store } from "./places.ts";
import { releaseLocals } from "./pointers.ts";
import type { Handlers, Translator } from "./translator.ts";
import { Value } from "./value.ts";
import { loadArgument } from "./variables.ts";

export function methodAt(t: Translator, { operand }: Instruction): Method {
  const method = t.code.scope.resolveMethod(operand as number, t.method);
  t.mention(method.owner);
  return method;
}

/** The extra arguments of a vararg call: their number, then a type id and an address for each. */
function popVarargs(t: Translator, types: readonly Type[]): Value {
  const values = t.popMany(types.length);
  const list = Value.addressOf(t.out.frame.allocateBlock(1 + 2 * types.length));
  const words = [Value.int(types.length), ...types.flatMap((type, i) => [Value.idOf(type), spill(t, values[i], type)])];
  words.forEach((word, i) => store(t, list, 4 * i, t.types.intPtr, word));
  return list;
}

export function popArguments(
  t: Translator,
  signature: Signature,
  { operand }: Instruction,
  withThis = signature.hasThis,
): Value[] {
  const isVararg = signature.callingConvention === CallingConvention.VarArg;
  const extra = isVararg ? popVarargs(t, t.code.scope.resolveVarargs(operand as number, t.method)) : undefined;
  const { params } = signature;
  const first = withThis ? 1 : 0;
  const args = t.popMany(first + params.length);
  for (let i = 0; i < params.length; i++) args[first + i] = forRegister(t, args[first + i], params[i]);
  if (withThis) args[0] = args[0].kind === "s" ? spill(t, args[0], args[0].type!) : t.asWord(args[0]);
  if (extra) args.push(extra);
  return args;
}

/** Correct code passes no pointer into the frame that is replaced (ECMA-335 III.2.4). One in plain sight keeps it. */
function takesTailCall(t: Translator, signature: Signature, args: readonly Value[]): boolean {
  if (!t.isTail || t.isInlined || t.peek(1)?.opcode.name !== "ret" || t.build.regions.isProtected(t.offset))
    return false;
  const { shapes } = t.rt.code;
  const own = shapes.of(t.method.signature);
  const other = shapes.of(signature);
  const returnsAlike = own.result === other.result && own.resultWords === other.resultWords;
  return returnsAlike && !t.out.body.localMark && !args.some((arg) => arg.variable);
}

/** `target` is a method, or a value that holds one's id. */
export function emitCall(
  t: Translator,
  target: Method | Value,
  signature: Signature,
  args: readonly Value[],
): Value | undefined {
  const { out } = t;
  const shape = t.rt.code.shapes.of(signature);
  const isKnown = !(target instanceof Value);
  if (takesTailCall(t, signature, args)) {
    t.build.plan?.beforeTailCall?.(t, isKnown ? target : undefined);
    out.call(Op.tail_call, out.use(isKnown ? Value.idOf(target) : target), shape, args, signature.returnType);
    t.end();
    return undefined;
  }
  return out.call(
    isKnown ? Op.call : Op.call_indirect,
    isKnown ? target.id : out.use(target),
    shape,
    args,
    signature.returnType,
  );
}

/** Calls exactly this method, by whatever means is cheapest. */
export function callDirectly(t: Translator, method: Method, args: Value[]): Value | undefined {
  const { owner } = method;
  if (owner.rank > 0 && method.name !== ".ctor") return accessArray(t, method, args);
  if (method.name === "Invoke" && owner.isDelegate) return callDelegate(t, method, args);
  const expansion = t.rt.library.intrinsicFor(method)?.(t, args, method);
  if (expansion !== undefined) return expansion ?? undefined;
  const inlined = t.build.isOptimised ? tryInline(t, method, args) : undefined;
  return inlined ? inlined.result : emitCall(t, method, method.signature, args);
}

function callConstrained(t: Translator, type: Type, method: Method, [address, ...rest]: Value[]): Value | undefined {
  if (type.isValueType) {
    const hashed = type.isEnum && method.name === "GetHashCode" && type.underlying.size >= 4 ? type.underlying : type;
    const own = findImplementation(hashed, method);
    if (own.owner === hashed) return callDirectly(t, own, [address, ...rest]);
  }
  return callVirtually(t, method, [box(t, load(t, address, 0, type), type), ...rest]);
}

/** With a `constrained.` prefix, a static method of an interface stands for its implementation. */
function staticTarget(t: Translator, method: Method): Method {
  return t.constrained && method.isStatic ? findImplementation(t.constrained, method) : method;
}

/** In .NET, a MethodImpl for a method of its own class replaces the body, even for a call that is not virtual. */
function bodyOf(t: Translator, method: Method): Method {
  const { owner } = method;
  return method.isVirtual && !owner.isInterface && t.checksSoundness ? findImplementation(owner, method) : method;
}

export function returnFrom(t: Translator): void {
  const { out, joins } = t;
  const { returnType } = t.method.signature;
  const result = returnType.storage === "void" ? undefined : forRegister(t, t.pop(), returnType);
  if (t.isInlined) {
    t.stack.length = 0;
    if (result) t.stack.push(result);
    if (joins.exit.stack || joins.leadsFurther) return joins.jump(joins.exit);
    t.returnsDirectly = true;
    return;
  }
  t.build.plan?.beforeReturn?.(t, result);
  releaseLocals(t);
  if (!result) out.emit(Op.return_void);
  else if (result.kind === "s") out.emit(Op.return_block, result.word, returnType.size);
  else out.emit(opFor("return", result.kind)!, out.use(result));
  t.end();
}

export const calls: Handlers = {
  "tail.": (t) => void (t.isTail = true),
  "constrained.": (t, instruction) => void (t.constrained = t.typeAt(instruction)),
  ret: returnFrom,
  call: (t, instruction) => {
    const method = bodyOf(t, staticTarget(t, methodAt(t, instruction)));
    const args = popArguments(t, method.signature, instruction);
    // Early compilers of default interface methods called abstract ones this way.
    const isVirtual = t.method.owner.isInterface && method.isAbstract && !method.isStatic;
    t.push(isVirtual ? callVirtually(t, method, args) : callDirectly(t, method, args));
  },
  callvirt: (t, instruction) => {
    const method = methodAt(t, instruction);
    if (method.isStatic) throw t.invalid(`${method} is static`);
    const args = popArguments(t, method.signature, instruction);
    t.push(t.constrained ? callConstrained(t, t.constrained, method, args) : callVirtually(t, method, args));
  },
  calli: (t, instruction) => {
    const signature = t.code.scope.resolveSignature(instruction.operand as number, t.method);
    if (signature.callingConvention === CallingConvention.VarArg) throw notSupported("calli with variable arguments");
    const pointer = t.popWord();
    const args = popArguments(t, signature, instruction);
    const isUnmanaged = signature.callingConvention !== CallingConvention.Default;
    const marshaller = isUnmanaged ? t.rt.library.marshallerFor?.(signature, t.method) : undefined;
    if (marshaller) return t.push(emitCall(t, marshaller, marshaller.signature, [...args, pointer]));
    t.out.emit(Op.check_function, t.out.use(pointer), t.rt.code.shapes.of(signature).id);
    t.push(emitCall(t, pointer, signature, args));
  },
  jmp: (t, instruction) => {
    const { out } = t;
    const method = methodAt(t, instruction);
    const { shapes } = t.rt.code;
    const shape = shapes.of(method.signature);
    if (shape !== shapes.of(t.method.signature)) throw t.invalid(`${method} has another signature`);
    const args = t.args.map((_, i) => loadArgument(t, i));
    t.build.plan?.beforeTailCall?.(t, method);
    releaseLocals(t);
    out.call(Op.tail_call, out.use(Value.idOf(method)), shape, args, method.signature.returnType);
    t.end();
  },
  ldftn: (t, instruction) => {
    const method = staticTarget(t, methodAt(t, instruction));
    const pointer = Value.idOf(method);
    pointer.denotes = method;
    t.push(pointer);
  },
  ldvirtftn: (t, instruction) => {
    const method = methodAt(t, instruction);
    const object = t.popWord();
    checkNull(t, object);
    t.push(method.isVirtual ? findTarget(t, method, object) : Value.idOf(method));
  },
};
