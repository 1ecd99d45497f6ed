// Methods that are written in TypeScript. Their arguments and results are marshalled from the managed signature, here.
//
// A function gets `this` first, as an address. Each argument is what `Objects.read` gives, except that a string is a
// JavaScript string or null. The result is what `Objects.write` takes. To fail, throw a `ManagedError` or a
// `ThrownObject`. A function that calls managed code or waits is a generator: see steps.ts.
import { ElementType } from "../../metadata/index.ts";
import { InternalError, ManagedError } from "../errors.ts";
import { frameHeader } from "../ir/ops/control.ts";
import type { MethodCode } from "../types/definitions.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import { writeRegister } from "./coroutines.ts";
import type { ExecutionParts } from "./parts.ts";
import type { Steps } from "./steps.ts";

export interface NativeFunction {
  (...args: never[]): unknown;
  isRaw?: boolean;
  /** Makes IL that runs in place of the function. See `assembled`. */
  assemble?: (method: Method) => MethodCode;
}

/** The methods that a class library has the runtime supply. */
export interface LibraryNatives {
  /** For a method that has no IL. */
  find(method: Method): NativeFunction | undefined;
  /** For a method whose IL is not to run. */
  replacementFor(method: Method): NativeFunction | undefined;
}

/** Marks a function that takes its strings as addresses. */
export function raw<Implementation extends NativeFunction>(implementation: Implementation): Implementation {
  return Object.assign(implementation, { isRaw: true });
}

/** A replacement that is IL, for a method too hot to leave managed code, or one that keeps its own code under a guard. */
export function assembled(assemble: (method: Method) => MethodCode): NativeFunction {
  const unreachable = (): never => {
    throw new InternalError("An assembled method was called as a native one");
  };
  return Object.assign(unreachable, { assemble });
}

type Reader = (fp: number) => unknown;

interface Binding {
  readonly implementation: (...args: unknown[]) => unknown;
  readonly readers: readonly Reader[];
  readonly returnType: Type;
}

export const isSteps = (result: unknown): result is Steps<unknown> =>
  typeof result === "object" && result !== null && "next" in result;

export class Natives {
  /** Asked in order, before the built-in tables, for any method that has no IL. */
  readonly resolvers: ((method: Method) => NativeFunction | undefined)[] = [];
  private readonly provided = new Map<Method, NativeFunction>();
  private readonly bindings = new Map<number, Binding>();

  constructor(private readonly rt: ExecutionParts) {}

  /** Gives a method that the runtime made its implementation. */
  provide(method: Method, implementation: NativeFunction): Method {
    this.provided.set(method, implementation);
    return method;
  }

  find(method: Method): NativeFunction | undefined {
    let found = this.provided.get(method) ?? this.replacementFor(method);
    for (const resolve of this.resolvers) found ??= resolve(method);
    return found ?? this.rt.library.natives.find(method);
  }

  replacementFor(method: Method): NativeFunction | undefined {
    return this.rt.library.natives.replacementFor(method);
  }

  /** The native method that is running. */
  get current(): Method {
    return this.rt.code.bodyAt(this.rt.machine.pc)!.method;
  }

  /** Calls the method whose frame is at `fp`. Returns whether the machine has moved. */
  call(id: number, fp: number): boolean {
    const { implementation, readers, returnType } = this.bindings.get(id) ?? this.bind(this.rt.types.methodWithId(id));
    let result: unknown;
    this.rt.scheduler.slowWork.count();
    if (readers.length === 1) result = implementation(readers[0](fp));
    else if (readers.length === 2) result = implementation(readers[0](fp), readers[1](fp));
    else if (readers.length === 3) result = implementation(readers[0](fp), readers[1](fp), readers[2](fp));
    else if (readers.length === 0) result = implementation();
    else result = implementation(...readers.map((read) => read(fp)));
    if (!isSteps(result)) {
      this.deliver(fp, returnType, result);
      return false;
    }
    const { machine } = this.rt;
    const { pc } = machine;
    machine.coroutines.start(result, (value) => {
      this.deliver(fp, returnType, value);
      machine.moveTo(fp, pc + 2);
    });
    return true;
  }

  private deliver(fp: number, type: Type, result: unknown): void {
    const { storage } = type;
    if (typeof result === "number" && (storage === "ref" || storage === "i32"))
      this.rt.memory.i32[fp + frameHeader] = result;
    else if (storage !== "void") writeRegister(this.rt, fp + frameHeader, type, result);
  }

  private bind(method: Method): Binding {
    const implementation = this.find(method);
    if (!implementation) throw missingNative(method, this.rt.loader.ships(method.module.assembly));
    const { objects, memory, types } = this.rt;
    const { i32 } = memory;
    const { hasThis, params, returnType } = method.signature;
    const readers = this.rt.code.shapes.of(method.signature).args.map(({ word }, i): Reader => {
      const type = params[i - Number(hasThis)] ?? types.intPtr;
      if (type === types.string && !implementation.isRaw) return (fp) => objects.readString(i32[fp + word]);
      const isWord = type.storage === "ref" || (type.storage === "i32" && type.underlying.primitive !== ElementType.U4);
      return isWord ? (fp) => i32[fp + word] : (fp) => objects.read(4 * (fp + word), type);
    });
    const binding = { implementation: implementation as Binding["implementation"], readers, returnType };
    this.bindings.set(method.id, binding);
    return binding;
  }
}

export function missingNative(method: Method, isShipped: boolean): ManagedError {
  const nativeImport = method.def.nativeImport();
  if (nativeImport) {
    const message = `${nativeImport.library}: cilvm does not support P/Invoke into native libraries (${nativeImport.entryPoint}). A host can give their functions with mono_dl_register_library.`;
    return new ManagedError("System.DllNotFoundException", message);
  }
  const params = method.signature.params.map((type) => type.name).join(",");
  const advice = isShipped ? "" : " A host can give it with mono_add_internal_call.";
  return new ManagedError(
    "System.MissingMethodException",
    `cilvm does not implement the internal call ${method}(${params}).${advice}`,
  );
}
