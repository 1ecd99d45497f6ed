// The small methods that the runtime puts between a caller and its target. Stack traces leave them out.
import { ManagedError, typeLoadError } from "../errors.ts";
import { Offset } from "../memory/layout.ts";
import type { Runtime } from "../runtime.ts";
import type { MethodCode, Signature } from "../types/definitions.ts";
import { Method } from "../types/method.ts";
import { signatureOf, SyntheticDefinition } from "../types/synthetic.ts";
import type { Type } from "../types/type.ts";
import { Assembler } from "./assembler.ts";
import { construct } from "./steps.ts";

export class Wrappers {
  private readonly made = new Map<string, Method>();

  constructor(private readonly rt: Runtime) {}

  /** One wrapper is made for each name and target. */
  make(name: string, target: Method, signature: Signature, write?: (il: Assembler) => Assembler): Method {
    const key = `${name} ${target.id}`;
    let wrapper = this.made.get(key);
    if (!wrapper) {
      const def = new SyntheticDefinition(`${name}_${target.name}`, signature, () => write?.(new Assembler()));
      this.made.set(key, (wrapper = new Method(this.rt.types.object, def)));
      wrapper.wrapped = target;
    }
    return wrapper;
  }

  /** A value type's method, taking `this` boxed. */
  unboxing(method: Method): Method {
    const { signature } = method;
    return this.make("unbox", method, signature, (il) => {
      il.add("ldarg", 0).add("ldc.i4", Offset.Data).add("add").add("conv.i");
      return il
        .loadArguments(1, 1 + signature.params.length)
        .add("call", method)
        .add("ret");
    });
  }

  /** For a constructor that has to allocate its own object, a static method that does so. */
  factoryFor(constructor: Method): Method | undefined {
    const { rt } = this;
    const { owner, signature } = constructor;
    if (owner === rt.types.string) {
      const names = signature.params.map((type) => type.name);
      return owner.findMethod("Ctor", names) ?? owner.method("CreateString", names);
    }
    if (owner.rank === 0) return undefined;
    const factory = this.make("new", constructor, signatureOf(false, owner, signature.params));
    return rt.natives.provide(factory, (...args: number[]) => this.newArray(owner, args));
  }

  private newArray(type: Type, args: readonly number[]): number {
    const { objects, memory } = this.rt;
    if (args.length === type.rank) return objects.newArray(type, args);
    if (type.kind === "array") {
      const [lowerBounds, lengths] = [0, 1].map((parity) => args.filter((_, i) => i % 2 === parity));
      if (lengths.some((length, i) => lowerBounds[i] + length > 0x80000000))
        throw new ManagedError("System.ArgumentOutOfRangeException");
      return objects.newArray(type, lengths, lowerBounds);
    }
    const outer = objects.newArray(type, [args[0]]);
    for (let i = 0; i < args[0]; i++)
      memory.storeReference(objects.elementAddress(outer, i), objects.newArray(type.element!, [args[1]]));
    return outer;
  }

  /** A static method that takes a type argument for `generic`, and constructs an object of the resulting class. */
  instantiator(generic: Type): Method {
    const { rt } = this;
    const { object } = rt.types;
    const constructor = generic.method(".ctor", 0);
    return rt.natives.provide(
      this.make("instantiate", constructor, signatureOf(false, object, [object])),
      (argument: number) => {
        const type = rt.types.instantiate(generic, [rt.objects.typeFromObject(argument)]);
        return construct(rt, type.methodFor(constructor.def));
      },
    );
  }

  /** Code for a method that exists only as an expansion at its call sites, for when it is called some other way. */
  forwarder(method: Method): MethodCode {
    const { hasThis, params } = method.signature;
    return new Assembler()
      .loadArguments(0, Number(hasThis) + params.length)
      .add("call", method)
      .add("ret");
  }

  /** A method's code inside Monitor.Enter and Exit. What is added lies before, between and after the real offsets. */
  synchronized(method: Method, code: MethodCode): MethodCode {
    const { types } = this.rt;
    if (method.owner.isValueType && !method.isStatic)
      throw typeLoadError(`${method} cannot be synchronized, since a value has no monitor.`);
    const monitor = types.core("System.Threading.Monitor");
    const { returnType } = method.signature;
    const returnsValue = returnType.storage !== "void";
    const il = new Assembler(code.scope);
    for (const { type, pinned } of code.locals(method)) il.addLocal(type, pinned);
    const lock = il.addLocal(types.object);
    const result = returnsValue ? il.addLocal(returnType) : 0;
    const end = code.instructions.at(-1)?.next ?? 0;
    il.offset = method.isStatic ? -5 : -4;
    if (method.isStatic)
      il.add("ldtoken", method.owner).add("call", types.core("System.Type").method("GetTypeFromHandle"));
    else il.add("ldarg", 0);
    il.add("dup").add("stloc", lock).add("call", monitor.method("Enter", 1));
    for (const instruction of code.instructions) {
      il.offset = instruction.offset;
      if (instruction.opcode.name === "ret")
        il.add(returnsValue ? "stloc" : "nop", result, 0.5).add("leave", end + 3, 0.5);
      else il.instructions.push(instruction);
    }
    il.offset = end;
    il.add("ldloc", lock).add("call", monitor.method("Exit")).add("endfinally");
    il.add(returnsValue ? "ldloc" : "nop", result).add("ret");
    const regions = { tryOffset: 0, tryLength: end, handlerOffset: end, handlerLength: 3 };
    il.clauses.push(...code.clauses, { kind: "finally", ...regions, classToken: 0, filterOffset: 0 });
    return il;
  }
}
