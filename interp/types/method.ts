import { CallingConvention, MethodAttributes } from "../../metadata/index.ts";
import { outOfMemory, typeLoadError } from "../errors.ts";
import { maxMethods } from "../memory/layout.ts";
import type { CustomModifier, GenericContext, MethodDefinition, Module, Signature } from "./definitions.ts";
import type { Type } from "./type.ts";

/** A method of one type, with its own type arguments if it has any. Its id serves as its handle and function pointer. */
export class Method implements GenericContext {
  readonly id: number;
  /** The generic method that this one instantiates; otherwise itself. */
  readonly uninstantiated: Method;
  /** For a wrapper that the runtime made, the method it leads to. */
  wrapped: Method | undefined = undefined;
  /** Its key in selector caches; 0 until first needed. */
  selector = 0;
  /** Kept by `findOverridden`; null until first needed. */
  overridden: Method | undefined | null = null;
  private args: readonly Type[] | undefined;
  private instances: Map<string, Method> | undefined = undefined;
  private knownSignature: Signature | undefined = undefined;

  constructor(
    readonly owner: Type,
    readonly def: MethodDefinition,
    generic?: Method,
    args?: readonly Type[],
  ) {
    if (owner.system.methods.length === maxMethods) throw outOfMemory();
    this.id = owner.system.methods.push(this) - 1;
    this.uninstantiated = generic ?? this;
    this.args = args;
  }

  get name(): string {
    return this.def.name;
  }

  get module(): Module {
    return this.owner.module;
  }

  get typeArgs(): readonly Type[] {
    return this.owner.typeArgs;
  }

  /** A generic method definition gives its own parameters. */
  get methodArgs(): readonly Type[] {
    return (this.args ??= this.def.genericParameters());
  }

  /** The method as it was declared, with no type arguments of its own or its type's. */
  get definition(): Method {
    return this.owner.definition === this.owner ? this.uninstantiated : this.owner.definition.methodFor(this.def);
  }

  get signature(): Signature {
    if (!this.knownSignature) {
      const open = this.def.signature();
      const isInstance = this.owner.definition !== this.owner || this.uninstantiated !== this;
      this.knownSignature = isInstance ? this.owner.system.substituteSignature(open, this) : open;
    }
    return this.knownSignature;
  }

  /** The type of `this` inside it. */
  get thisType(): Type {
    return this.owner.isValueType ? this.owner.system.byrefTo(this.owner) : this.owner;
  }

  /** Whether stack traces and profilers leave it out. */
  get isHidden(): boolean {
    return this.def.origin === "wrapper";
  }

  get isStatic(): boolean {
    return (this.def.flags & MethodAttributes.Static) !== 0;
  }

  get isVirtual(): boolean {
    return (this.def.flags & MethodAttributes.Virtual) !== 0;
  }

  get isAbstract(): boolean {
    return (this.def.flags & MethodAttributes.Abstract) !== 0;
  }

  get isFinal(): boolean {
    return (this.def.flags & MethodAttributes.Final) !== 0;
  }

  get isPublic(): boolean {
    return (this.def.flags & MethodAttributes.MemberAccessMask) === MethodAttributes.Public;
  }

  get isVararg(): boolean {
    return this.signature.callingConvention === CallingConvention.VarArg;
  }

  get isOpen(): boolean {
    return this.owner.isOpen || this.methodArgs.some((arg) => arg.isOpen);
  }

  /** Position 0 is the return value. */
  modifiersAt(position: number): readonly CustomModifier[] {
    return this.def.modifiers?.(position, this) ?? [];
  }

  instantiate(args: readonly Type[]): Method {
    const generic = this.uninstantiated;
    const parameters = generic.methodArgs;
    if (args.length !== parameters.length) throw typeLoadError(`${generic} takes ${parameters.length} type arguments.`);
    if (args.every((arg, i) => arg === parameters[i])) return generic;
    const key = args.map((arg) => arg.id).join();
    let instance = (generic.instances ??= new Map()).get(key);
    if (!instance) generic.instances.set(key, (instance = new Method(this.owner, this.def, generic, args)));
    return instance;
  }

  toString(): string {
    const args = this.methodArgs.length > 0 ? `<${this.methodArgs.join(",")}>` : "";
    return `${this.owner}:${this.name}${args}`;
  }
}
