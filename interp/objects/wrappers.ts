// The small methods that the runtime puts between a caller and its target. Stack traces leave them out.
import { typeLoadError } from "../errors.ts";
import { Offset } from "../memory/layout.ts";
import { Assembler, CodeLabel } from "../types/assembler.ts";
import type { MethodCode, Signature } from "../types/definitions.ts";
import { Method } from "../types/method.ts";
import { SyntheticDefinition } from "../types/synthetic.ts";
import type { TypeSystem } from "../types/type-system.ts";

export class Wrappers {
  private readonly made = new Map<string, Method>();

  constructor(private readonly types: TypeSystem) {}

  /** One wrapper is made for each name and target. */
  make(name: string, target: Method, signature: Signature, write?: (il: Assembler) => Assembler): Method {
    const key = `${name} ${target.id}`;
    let wrapper = this.made.get(key);
    if (!wrapper) {
      const def = new SyntheticDefinition(`${name}_${target.name}`, signature, () => write?.(new Assembler()).finish());
      this.made.set(key, (wrapper = new Method(this.types.object, def)));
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

  /** Code for a method that exists only as an expansion at its call sites, for when it is called some other way. */
  forwarder(method: Method): MethodCode {
    const { hasThis, params } = method.signature;
    return new Assembler()
      .loadArguments(0, Number(hasThis) + params.length)
      .add("call", method)
      .add("ret")
      .finish();
  }

  /** A method's code inside Monitor.Enter and Exit. */
  synchronized(method: Method, code: MethodCode): MethodCode {
    const { types } = this;
    if (method.owner.isValueType && !method.isStatic)
      throw typeLoadError(`${method} cannot be synchronized, since a value has no monitor.`);
    const monitor = types.core("System.Threading.Monitor");
    const { returnType } = method.signature;
    const returnsValue = returnType.storage !== "void";
    const il = new Assembler();
    for (const { type, pinned } of code.locals(method)) il.addLocal(type, pinned);
    const lock = il.addLocal(types.object);
    const result = returnsValue ? il.addLocal(returnType) : 0;
    const [entered, leaving, left] = [new CodeLabel(), new CodeLabel(), new CodeLabel()];
    if (method.isStatic)
      il.add("ldtoken", method.owner).add("call", types.core("System.Type").method("GetTypeFromHandle"));
    else il.add("ldarg", 0);
    il.add("dup").add("stloc", lock).add("call", monitor.method("Enter", 1));
    il.bind(entered).include(code, () => il.add(returnsValue ? "stloc" : "nop", result).branch("leave", left));
    il.bind(leaving).add("ldloc", lock).add("call", monitor.method("Exit")).add("endfinally");
    il.bind(left)
      .add(returnsValue ? "ldloc" : "nop", result)
      .add("ret");
    return il.addClause({ kind: "finally", guarded: [entered, leaving], handler: [leaving, left] }).finish();
  }
}
