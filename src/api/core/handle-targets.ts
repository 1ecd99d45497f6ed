// What each kind of handle leads to, and how it shows that.
import type { Thread } from "../../../interp/execute/thread.ts";
import type { Body } from "../../../interp/ir/body.ts";
import type { Event, Property } from "../../../interp/library/common/mirrors.ts";
import type { CallFrame } from "../../../interp/observe/instrumentation.ts";
import type {
  Assembly,
  AttributeDefinition,
  GenericContext,
  Module,
  Signature,
  TokenScope,
} from "../../../interp/types/definitions.ts";
import type { Field } from "../../../interp/types/field.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import {
  type AssemblyName,
  formatAssemblyName,
  type Image,
  type MethodBody,
  type Table,
} from "../../../metadata/index.ts";
import type { Profiler } from "../../../profiler-api/registry.ts";
import type { Handle, MonoImage } from "./handle-kinds.ts";
import type { Session } from "./session.ts";

/** An image, or a native executable. */
export type PeFile = Pick<Image, "file" | "bytes" | "pe">;

export interface SignatureParts extends Signature {
  readonly explicitThis?: boolean;
  /** Where the extra arguments of a vararg call start. */
  readonly sentinel?: number;
  /** The method whose Param rows describe it. */
  readonly method?: Method;
}

export interface Header {
  readonly body: MethodBody;
  readonly scope: TokenScope;
  readonly context: GenericContext;
  locals(): readonly Type[];
}

export interface MethodDescription {
  readonly text: string;
  /** With "/" between nested classes. Empty for any class. */
  readonly className: string;
  readonly name: RegExp;
  readonly params: string | undefined;
  readonly withNamespace: boolean;
}

export interface AttributeList {
  readonly module: Module;
  readonly attributes: readonly AttributeDefinition[];
}

interface Targets {
  MonoDomain: { readonly name: string };
  MonoAppContext: number;
  MonoAssembly: Assembly;
  MonoAssemblyName: AssemblyName;
  /** A bare image, until that is loaded as an assembly. */
  MonoImage: Module | PeFile;
  MonoTableInfo: { readonly table: Table; readonly image: MonoImage };
  MonoClass: Type;
  MonoType: Type;
  MonoVTable: Type;
  MonoMethod: Method;
  MonoMethodSignature: SignatureParts;
  MonoMethodHeader: Header;
  MonoMethodDesc: MethodDescription;
  MonoClassField: Field;
  MonoProperty: Property;
  MonoEvent: Event;
  MonoCustomAttrInfo: AttributeList;
  /** Each entry's user data, by weak handle. */
  MonoReferenceQueue: Map<number, unknown>;
  MonoJitInfo: Body;
  MonoProfilerHandle: Profiler;
  MonoProfilerCallContext: { readonly frame: CallFrame; readonly fp: number };
  MonoSampleContext: Thread;
}

export type TargetOf<Kind extends Handle> = Kind["kind"] extends keyof Targets ? Targets[Kind["kind"]] : unknown;

export interface HandleState<Target> {
  /** Undefined for an assembly's name and a method's description, which belong to no runtime. */
  readonly session: Session | undefined;
  /** Undefined once it is freed. */
  target: Target | undefined;
}

const memberLabel = ({ owner, def }: Property | Event): string => `${owner}.${def.name}`;

/** The other targets describe themselves. */
const labels: { readonly [Kind in keyof Targets]?: (target: Targets[Kind]) => string } = {
  MonoDomain: ({ name }) => name,
  MonoAssembly: ({ name }) => name.name,
  MonoAssemblyName: formatAssemblyName,
  MonoImage: (target) => ("assembly" in target ? target.name : target.file),
  MonoTableInfo: ({ table }) => table.name,
  MonoMethodSignature: ({ returnType, params }) => `${returnType} (${params.join(", ")})`,
  MonoMethodHeader: ({ body }) => `${body.code.length} bytes`,
  MonoMethodDesc: ({ text }) => text,
  MonoProperty: memberLabel,
  MonoEvent: memberLabel,
  MonoCustomAttrInfo: ({ attributes }) => `${attributes.length} attributes`,
  MonoReferenceQueue: ({ size }) => `${size} objects`,
  MonoJitInfo: ({ method }) => String(method),
  MonoProfilerHandle: ({ module }) => module ?? "embedder",
  MonoProfilerCallContext: ({ frame }) => String(frame.body.method),
  MonoSampleContext: ({ id }) => `thread ${id}`,
};

export function labelOf(kind: string, target: unknown): string {
  return target === undefined ? "freed" : (labels[kind as keyof Targets] ?? String)(target as never);
}
