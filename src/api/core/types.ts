// The types that the functions of several headers share. All are public, so none may mention the virtual machine's own.
import type { Host } from "../../../interp/host.ts";
import type { RuntimeOptions } from "../../../interp/options.ts";
import type { Grants } from "../../host/sandbox.ts";
import type { Streams } from "../../host/text-console.ts";
import type { MonoClass, MonoType } from "./handle-kinds.ts";
import type { MonoObject } from "./mono-object.ts";
import type { MonoPointer } from "./mono-pointer.ts";

/** Stands for a C pointer through which a function gives, or takes and gives, a value. */
export interface Holder<Value> {
  value: Value;
}

/** A holder that is only written, so it may start empty. */
export type Out<Value> = { value?: Value | null } | null | undefined;

/** What host code gets for a managed value. A function that gives one takes the type to expect, as C takes a cast. */
export type MonoValue = MonoObject | number | bigint | boolean | null;

/** A `Long` of the package "long". */
export interface LongLike {
  readonly low: number;
  readonly high: number;
  readonly unsigned: boolean;
}

/** What host code may give for one. */
export type MonoArgument = MonoValue | string | LongLike;

/** One value for each parameter, and a holder for each `ref` or `out` parameter. */
export type MonoParams = readonly (MonoArgument | Partial<Holder<MonoArgument>>)[] | null;

/** Where values of a value type lie: in a box, in an array from its start, or behind a pointer. */
export type ValueStorage = MonoObject | MonoPointer;

/** It takes `this`, if the method has one, and then the method's arguments. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the managed signature gives the types
export type HostFunction = (...args: any[]) => unknown;

/** The type arguments for a class's generic parameters, and for a method's. */
export interface MonoGenericContext {
  readonly class_inst?: readonly MonoType[] | null;
  readonly method_inst?: readonly MonoType[] | null;
}

export interface MonoArrayType {
  readonly eklass: MonoClass;
  readonly rank: number;
  readonly sizes: readonly number[];
  readonly lobounds: readonly number[];
}

export interface MonoMarshalSpec {
  /** A MONO_NATIVE constant. */
  readonly native: number;
  readonly data: {
    /** -1 stands for what is not given. */
    readonly array_data?: { readonly elem_type: number; readonly num_elem: number; readonly param_num: number };
    readonly custom_data?: { readonly custom_name: string; readonly cookie: string };
    readonly safearray_data?: { readonly elem_type: number };
  };
}

export interface InitOptions extends Partial<RuntimeOptions>, Streams {
  /** Confines the program to what it is granted; with `true`, to nothing. */
  readonly sandbox?: boolean | Grants;
  /** The world outside the runtime. What it leaves out is Node's, or the browser's. */
  readonly host?: Partial<Host>;
}

export type MonoDlMappings =
  Readonly<Record<string, HostFunction>> | readonly { readonly name: string; readonly addr: HostFunction }[];
