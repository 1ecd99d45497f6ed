import { AddressIndex, formatAddress } from "./addresses.ts";
import type { ManagedType, Method } from "./profile.ts";
import { Sites } from "./stacks.ts";

/**
 * The methods and types behind a log's pointers. Threads write their buffers independently, so a pointer can be used
 * before the event that names it: each is created on first sight and renamed in place.
 */
export class Names {
  readonly methods: Method[] = [];
  private readonly methodIndex = new AddressIndex();
  private readonly classes = new Map<number, ManagedType>();
  private readonly vtableIndex = new AddressIndex();
  private readonly vtableTypes: ManagedType[] = [];
  /** Types that stand for vtables that were used before they were described, with their classes once known. */
  private readonly standIns = new Map<ManagedType, ManagedType | null>();

  constructor(private readonly lateTypes: boolean) {}

  method(pointer: number): Method {
    const index = this.methodIndex.find(pointer);
    return index >= 0 ? this.methods[index] : this.addMethod(pointer);
  }

  private addMethod(pointer: number): Method {
    const name = `unknown method ${formatAddress(pointer)}`;
    const method = {
      pointer,
      name,
      code: 0,
      codeSize: 0,
      compiledOutside: false,
      calls: 0,
      selfTime: 0,
      calleeTime: 0,
    };
    return (this.methods[this.methodIndex.add(pointer)] = method);
  }

  class(pointer: number): ManagedType {
    let type = this.classes.get(pointer);
    if (type === undefined) this.classes.set(pointer, (type = unnamedType(pointer)));
    return type;
  }

  typeOf(vtable: number): ManagedType {
    const index = this.vtableIndex.find(vtable);
    if (index >= 0) return this.vtableTypes[index];
    const type = this.lateTypes ? unnamedType(0) : this.class(0);
    if (this.lateTypes) this.standIns.set(type, null);
    return (this.vtableTypes[this.vtableIndex.add(vtable)] = type);
  }

  describeVtable(vtable: number, classPointer: number): void {
    const type = this.class(classPointer);
    const index = this.vtableIndex.find(vtable);
    if (index < 0) this.vtableTypes[this.vtableIndex.add(vtable)] = type;
    else if (this.standIns.has(this.vtableTypes[index])) this.standIns.set(this.vtableTypes[index], type);
  }

  /** The best name for `type` that the log has given so far. */
  finalName(type: ManagedType): string {
    return (this.standIns.get(type) ?? type).name;
  }

  /** Gives all types, under their final names. Two of them can have one name. */
  finishTypes(): ManagedType[] {
    for (const standIn of this.standIns.keys()) standIn.name = this.finalName(standIn);
    return [...this.classes.values(), ...this.standIns.keys()];
  }
}

function unnamedType(pointer: number): ManagedType {
  return {
    pointer,
    name: `unresolved class ${formatAddress(pointer)}`,
    allocations: 0,
    allocatedBytes: 0,
    sites: new Sites(),
  };
}
