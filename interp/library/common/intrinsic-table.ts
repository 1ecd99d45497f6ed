// Methods of the class library that become IR at their call sites. Some have no other implementation.
import type { Intrinsic } from "../../ir/translate/parts.ts";
import type { Method } from "../../types/method.ts";

/** By the short name of a class of the core library, then by method name. */
export type Intrinsics = Record<string, Record<string, Intrinsic>>;

export class IntrinsicTable {
  private readonly classes = new Map<string, Map<string, Intrinsic>>();

  /** A later group wins over an earlier one. */
  constructor(groups: readonly Intrinsics[]) {
    for (const group of groups) {
      for (const className in group) {
        const methods = this.classes.get(className) ?? new Map<string, Intrinsic>();
        for (const name in group[className]) methods.set(name, group[className][name]);
        this.classes.set(className, methods);
      }
    }
  }

  find({ owner, name }: Method): Intrinsic | undefined {
    const found = this.classes.get(owner.name)?.get(name);
    return found && owner.module.assembly === owner.system.corlib && owner.namespace.startsWith("System")
      ? found
      : undefined;
  }
}
