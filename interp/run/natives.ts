// Methods that are written in TypeScript. Their arguments and results are marshalled from the managed signature, here.
//
// A function gets `this` first, as an address. Each argument is what `Objects.read` gives, except that a string is a
// JavaScript string or null. The result is what `Objects.write` takes. To fail, throw a `ManagedError` or a
// `ThrownObject`. A function that calls managed code or waits is a generator: see steps.ts.
import { ElementType, MethodAttributes } from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import { frameHeader } from "../ir/ops/control.ts";
import type { Runtime } from "../runtime.ts";
import type { Method } from "../types/method.ts";
import type { Type } from "../types/type.ts";
import { writeRegister } from "./coroutines.ts";
import type { Steps } from "./steps.ts";

export interface NativeFunction {
  (...args: never[]): unknown;
  isRaw?: boolean;
}

/** By method name. An overload is named with its parameters' short type names: "Read(Int64&)". */
export type NativeTable = Readonly<Record<string, NativeFunction | undefined>>;

export interface NativeGroup {
  /** The full name of a class, or for P/Invokes the name of a library after "library:". */
  readonly owner: string;
  readonly table: NativeTable | ((rt: Runtime) => NativeTable);
}

/** The function form is called once for each runtime that needs it, and may keep that runtime's state. */
export function internalCalls(className: string, table: NativeGroup["table"]): NativeGroup {
  return { owner: className, table };
}

/** The P/Invokes into a library, by entry point. */
export function nativeLibrary(name: string, table: NativeGroup["table"]): NativeGroup {
  return { owner: `library:${name}`, table };
}

/** Takes the place of methods of mscorlib that have IL. Only for what cannot work as Mono wrote it. */
export function replacements(className: string, table: NativeGroup["table"]): NativeGroup {
  return { owner: `replace:${className}`, table };
}

/** Marks a function that takes its strings as addresses. */
export function raw<Implementation extends NativeFunction>(implementation: Implementation): Implementation {
  return Object.assign(implementation, { isRaw: true });
}

type Reader = (fp: number) => unknown;

interface Binding {
  readonly implementation: (...args: unknown[]) => unknown;
  readonly readers: readonly Reader[];
  readonly returnType: Type;
}

const isSteps = (result: unknown): result is Steps<unknown> =>
  typeof result === "object" && result !== null && "next" in result;

export class Natives {
  /** Asked in order, before the built-in tables, for any method that has no IL. */
  readonly resolvers: ((method: Method) => NativeFunction | undefined)[] = [];
  private readonly groups = new Map<string, NativeGroup[]>();
  private readonly tables = new Map<NativeGroup, NativeTable>();
  /** The short names of the classes that have replacements. */
  private readonly replaced = new Set<string>();
  private readonly provided = new Map<Method, NativeFunction>();
  private readonly bindings = new Map<number, Binding>();

  constructor(
    private readonly rt: Runtime,
    groups: readonly NativeGroup[],
  ) {
    for (const { owner } of groups) if (owner.startsWith("replace:")) this.replaced.add(owner.replace(/.*[.+:]/, ""));
    for (const group of groups) if (!this.groups.get(group.owner)?.push(group)) this.groups.set(group.owner, [group]);
  }

  /** Gives a method that the runtime made its implementation. */
  provide(method: Method, implementation: NativeFunction): Method {
    this.provided.set(method, implementation);
    return method;
  }

  find(method: Method): NativeFunction | undefined {
    let found = this.provided.get(method) ?? this.replacementFor(method);
    for (const resolve of this.resolvers) found ??= resolve(method);
    if (found) return found;
    const nativeImport = method.def.flags & MethodAttributes.PinvokeImpl ? method.def.nativeImport() : undefined;
    if (nativeImport) return this.lookUp(`library:${nativeImport.library}`, nativeImport.entryPoint, method);
    // The runtime implements the methods of every delegate type.
    return this.lookUp(method.owner.isDelegate ? "delegate" : method.owner.fullName, method.name, method);
  }

  replacementFor(method: Method): NativeFunction | undefined {
    const { owner } = method;
    if (!this.replaced.has(owner.name) || owner.module.assembly !== this.rt.types.corlib) return undefined;
    return this.lookUp(`replace:${owner.fullName}`, method.name, method);
  }

  private lookUp(owner: string, name: string, method: Method): NativeFunction | undefined {
    const overload = `${name}(${method.signature.params.map((type) => type.name).join(",")})`;
    for (const group of this.groups.get(owner) ?? []) {
      let table = this.tables.get(group);
      if (!table)
        this.tables.set(group, (table = typeof group.table === "function" ? group.table(this.rt) : group.table));
      const found = table[overload] ?? (Object.hasOwn(table, name) ? table[name] : undefined);
      if (found) return found;
    }
    return undefined;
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

function missingNative(method: Method, isShipped: boolean): ManagedError {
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
