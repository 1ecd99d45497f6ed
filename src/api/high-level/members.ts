// The public members of a class, by name.
import type { Field } from "../../../interp/types/field.ts";
import type { Method } from "../../../interp/types/method.ts";
import type { Type } from "../../../interp/types/type.ts";
import { FieldAttributes } from "../../../metadata/index.ts";
import type { Session } from "../core/session.ts";

export type Member =
  | { readonly kind: "methods"; readonly methods: readonly Method[] }
  | { readonly kind: "property"; readonly getter: Method | undefined; readonly setter: Method | undefined }
  | { readonly kind: "field"; readonly field: Field };

export class Members {
  private readonly known = new Map<string, Member | undefined>();

  constructor(private readonly session: Session) {}

  find(type: Type, name: string, isStatic: boolean): Member | undefined {
    const key = `${type.id} ${isStatic} ${name}`;
    if (!this.known.has(key)) this.known.set(key, this.search(type, name, isStatic));
    return this.known.get(key);
  }

  /** The class before its base classes. Interfaces come last, for members that are implemented explicitly. */
  private search(type: Type, name: string, isStatic: boolean): Member | undefined {
    const classes: Type[] = [];
    for (let level: Type | undefined = type; level; level = level.parent) classes.push(level);
    return (
      this.searchIn(classes, name, isStatic) ?? (isStatic ? undefined : this.searchIn(type.interfaces, name, false))
    );
  }

  private searchIn(owners: readonly Type[], name: string, isStatic: boolean): Member | undefined {
    const isVisible = (method: Method): boolean => method.isPublic && method.isStatic === isStatic;
    const named = (wanted: string): Method[] => owners.flatMap((owner) => owner.methodsNamed(wanted)).filter(isVisible);
    const methods = named(name);
    if (methods.length > 0) return { kind: "methods", methods };
    for (const owner of owners) {
      const field = owner.fields.find((candidate) => candidate.name === name && candidate.isStatic === isStatic);
      if (field && (field.def.flags & FieldAttributes.FieldAccessMask) === FieldAttributes.Public)
        return { kind: "field", field };
      if (!this.session.rt.library.mirrors.propertiesOf(owner).some(({ def }) => def.name === name)) continue;
      const getter = named(`get_${name}`).find(({ signature }) => signature.params.length === 0);
      const setter = named(`set_${name}`).find(({ signature }) => signature.params.length === 1);
      if (getter || setter) return { kind: "property", getter, setter };
    }
    return undefined;
  }
}
