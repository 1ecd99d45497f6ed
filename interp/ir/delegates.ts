// Calling a delegate enters the method whose id it holds, with its target as the first argument or, if it
// has no target, the delegate itself. So a closed delegate needs nothing in between, and any other needs one wrapper.
import { argumentError } from "../errors.ts";
import { maxMethods } from "../memory/layout.ts";
import { CodeLabel } from "../types/assembler.ts";
import type { Method } from "../types/method.ts";
import { signatureOf } from "../types/synthetic.ts";
import type { Type } from "../types/type.ts";
import type { IrParts } from "./parts.ts";

export interface DelegateBinding {
  /** Whether the target is the method's first argument. */
  readonly isClosed: boolean;
  /** The fields that take a method's id. */
  readonly methods: readonly (readonly [offset: number, method: Method])[];
}

export class Delegates {
  private readonly bindings = new Map<number, DelegateBinding>();
  private readonly multicasts = new Map<Type, Method>();

  constructor(private readonly rt: IrParts) {}

  get codeOffset(): number {
    return this.rt.types.known.delegateCode.offset;
  }

  get targetOffset(): number {
    return this.rt.types.known.delegateTarget.offset;
  }

  private get methodOffset(): number {
    return this.rt.types.known.delegateMethod.offset;
  }

  bind(type: Type, pointer: Method, hasTarget: boolean): DelegateBinding {
    const key = (type.id * maxMethods + pointer.id) * 2 + Number(hasTarget);
    let binding = this.bindings.get(key);
    if (!binding) this.bindings.set(key, (binding = this.makeBinding(type, pointer, hasTarget)));
    return binding;
  }

  private makeBinding(type: Type, pointer: Method, hasTarget: boolean): DelegateBinding {
    const { wrappers, code: space } = this.rt;
    const method = pointer.wrapped ?? pointer;
    const invoke = type.method("Invoke");
    const { hasThis, params, returnType } = method.signature;
    const all = hasThis ? [method.thisType, ...params] : params;
    const isClosed = all.length === invoke.signature.params.length + 1;
    const passed = isClosed ? all.slice(1) : all;
    const signature = signatureOf(true, returnType, passed);
    if (space.shapes.of(signature) !== space.shapes.of(invoke.signature))
      throw argumentError("method arguments are incompatible");
    let code = hasThis && method.owner.isValueType ? wrappers.unboxing(method) : method;
    if (!isClosed || !hasTarget) {
      code = wrappers.make(isClosed ? "null_bound" : "open", method, signature, (il) => {
        if (isClosed) il.add("ldnull");
        const isVirtual = !isClosed && hasThis && method.isVirtual && !method.owner.isValueType;
        return il
          .loadArguments(1, 1 + passed.length)
          .add(isVirtual ? "callvirt" : "call", method)
          .add("ret");
      });
    }
    return {
      isClosed,
      methods: [
        [this.codeOffset, code],
        [this.methodOffset, method],
      ],
    };
  }

  /** Makes a new delegate object lead to exactly this method. */
  initialize(delegate: number, method: Method, target: number): DelegateBinding {
    const { memory, objects } = this.rt;
    const binding = this.bind(objects.typeOf(delegate), method, target !== 0);
    if (binding.isClosed) memory.storeReference(delegate + this.targetOffset, target);
    for (const [offset, { id }] of binding.methods) memory.setWord(delegate + offset, id);
    return binding;
  }

  /** Undefined for a multicast delegate. */
  methodOf(delegate: number): Method | undefined {
    return this.rt.types.methods[this.rt.memory.word(delegate + this.methodOffset)];
  }

  /** A delegate that calls each of those in its list, which the class library fills. */
  newMulticast(type: Type): number {
    const { objects, memory } = this.rt;
    let code = this.multicasts.get(type);
    if (!code) this.multicasts.set(type, (code = this.multicastCode(type)));
    const delegate = objects.newObject(type);
    memory.setWord(delegate + this.codeOffset, code.id);
    return delegate;
  }

  private multicastCode(type: Type): Method {
    const { types, wrappers } = this.rt;
    const invoke = type.method("Invoke");
    const { params, returnType } = invoke.signature;
    const list = types.known.delegateList;
    return wrappers.make("multicast", invoke, invoke.signature, (il) => {
      const index = il.addLocal(types.int32);
      const returnsValue = returnType.storage !== "void";
      const result = returnsValue ? il.addLocal(returnType) : 0;
      const next = new CodeLabel();
      il.bind(next).add("ldarg", 0).add("ldfld", list).add("ldloc", index).add("ldelem.ref");
      il.loadArguments(1, 1 + params.length)
        .add("callvirt", invoke)
        .add(returnsValue ? "stloc" : "nop", result);
      il.add("ldloc", index).add("ldc.i4", 1).add("add").add("dup").add("stloc", index);
      il.add("ldarg", 0).add("ldfld", list).add("ldlen").branch("blt", next);
      return il.add(returnsValue ? "ldloc" : "nop", result).add("ret");
    });
  }
}
