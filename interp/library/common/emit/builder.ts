import type { AttributeDefinition, Described } from "../../../types/definitions.ts";
import type { Type } from "../../../types/type.ts";
import type { LibraryParts } from "../class-library.ts";

/** Reads the fields of a managed object, or of a struct inside one. Like an address, it holds until managed code runs. */
export class Builder {
  constructor(
    readonly rt: LibraryParts,
    readonly address: number,
    readonly type: Type = rt.objects.typeOf(address),
  ) {}

  /** Keeps the object for as long as the runtime lives, and gives a way to find it again. */
  keep(): () => Builder {
    const { rt } = this;
    const handle = rt.heap.handles.create(this.address);
    return () => new Builder(rt, rt.heap.handles.get(handle));
  }

  /** The name of its class in Mono's library. Fields too go by their names there. */
  get kind(): string {
    return this.rt.library.builderNames?.get(this.type.name)?.was ?? this.type.name;
  }

  has(name: string): boolean {
    return this.type.findField(this.fieldName(name)) !== undefined;
  }

  /** A field of four bytes, whatever its type. */
  word(name: string): number {
    return this.rt.memory.word(this.address + this.offsetOf(name));
  }

  setWord(name: string, word: number): void {
    this.rt.memory.setWord(this.address + this.offsetOf(name), word);
  }

  flag(name: string): boolean {
    return this.rt.memory.u8[this.address + this.offsetOf(name)] !== 0;
  }

  text(name: string): string | null {
    return this.rt.objects.readString(this.word(name));
  }

  /** A copy. */
  bytes(name: string): Uint8Array | undefined {
    const array = this.word(name);
    return array ? this.rt.objects.bytesOf(array).slice() : undefined;
  }

  child(name: string): Builder | undefined {
    return this.wrap(this.word(name));
  }

  /** One element of an array of objects that may be null or shorter. */
  element(name: string, index: number): Builder | undefined {
    return this.wrap(this.rt.objects.wordsOf(this.word(name))[index]);
  }

  /** The objects or structs in an array, without the nulls that pad it. */
  children(name: string): Builder[] {
    return this.child(name)?.elements() ?? [];
  }

  /** Like `children`, when this is itself the array. */
  elements(): Builder[] {
    const { rt, address } = this;
    const element = this.type.element!;
    if (!element.isValueType) return rt.objects.wordsOf(address).flatMap((object) => this.wrap(object) ?? []);
    const length = rt.objects.lengthOf(address);
    return Array.from({ length }, (_, i) => new Builder(rt, rt.objects.elementAddress(address, i), element));
  }

  private fieldName(name: string): string {
    return this.rt.library.builderNames?.get(this.type.name)?.fields?.[name] ?? name;
  }

  private offsetOf(name: string): number {
    return this.type.field(this.fieldName(name)).offset;
  }

  private wrap(object: number | undefined): Builder | undefined {
    return object ? new Builder(this.rt, object) : undefined;
  }
}

/**
 * A definition that reads its builder whenever it is asked. The definitions import each other, so their base class must
 * lie in a file that imports none of them.
 */
export abstract class Built implements Described {
  readonly builder: () => Builder;

  constructor(builder: Builder) {
    this.builder = builder.keep();
  }

  abstract attributes(): readonly AttributeDefinition[];
}
