// Which members a method's code may use: ECMA-335 I.8.5.3.2. This finds programs that were built against another
// version of a library. It is no security boundary, since reflection and pointers reach everything.
import { ByteReader, makeToken, MethodAttributes, TableId } from "../../metadata/index.ts";
import { ManagedError } from "../errors.ts";
import type { Assembly } from "../types/definitions.ts";
import type { Field } from "../types/field.ts";
import { Method } from "../types/method.ts";
import { checkSound } from "../types/soundness.ts";
import type { Type } from "../types/type.ts";
import type { ImageModule } from "./image-module.ts";

const { MemberAccessMask, Private, FamANDAssem, Family, FamORAssem, Public, CompilerControlled } = MethodAttributes;

export class AccessChecker {
  /** Whether each other assembly has made this module's a friend. */
  private readonly friends = new Map<Assembly, boolean>();

  constructor(private readonly module: ImageModule) {}

  /** Throws a MethodAccessException or a FieldAccessException. */
  check(user: Method, member: Method | Field): void {
    const access = member.def.flags & MemberAccessMask;
    const from = user.owner.definition;
    const home = member.owner.definition;
    if (access === Public || from === home || this.allows(from, home, access) || this.isExempt(home.module.assembly))
      return;
    // That the type itself is broken is the better report.
    checkSound(home);
    const kind = member instanceof Method ? "Method" : "Field";
    throw new ManagedError(
      `System.${kind}AccessException`,
      `${kind} \`${describe(member)}' is inaccessible from method \`${describe(user)}'`,
    );
  }

  private allows(user: Type, home: Type, access: number): boolean {
    if (access === CompilerControlled || home.name === "<Module>") return home.module === this.module;
    if (access === Private) return isWithin(user, (type) => type === home);
    const isFamily = (): boolean => isWithin(user, (type) => derivesFrom(type, home));
    if (access === Family) return isFamily();
    if (access === FamORAssem) return this.seesInternals(home.module.assembly) || isFamily();
    return this.seesInternals(home.module.assembly) && (access !== FamANDAssem || isFamily());
  }

  private seesInternals(other: Assembly): boolean {
    const { assembly } = this.module;
    if (other === assembly || !other.mainModule.image) return true;
    if (!this.friends.has(other)) {
      this.friends.set(other, names(other.mainModule as ImageModule, "InternalsVisibleToAttribute", assembly));
    }
    return this.friends.get(other)!;
  }

  /** As in Mono, an assembly with unsafe code is not checked. */
  private isExempt(other: Assembly): boolean {
    const { module } = this;
    return (
      module.assembly === module.system.corlib ||
      module.findAttribute(makeToken(TableId.Module, 1), "System.Security", "UnverifiableCodeAttribute") !== 0 ||
      names(module.assembly.mainModule, "IgnoresAccessChecksToAttribute", other)
    );
  }
}

function describe(member: Method | Field): string {
  return member instanceof Method
    ? `${member.owner}.${member.name}(${member.signature.params.join(",")})`
    : `${member}`;
}

function isWithin(type: Type | undefined, test: (type: Type) => boolean): boolean {
  return type !== undefined && (test(type) || isWithin(type.def?.enclosing(), test));
}

function derivesFrom(type: Type, definition: Type): boolean {
  if (definition.isInterface)
    return type === definition || type.interfaces.some((other) => other.definition === definition);
  return type.definition === definition || (type.depth > 0 && derivesFrom(type.parent!, definition));
}

/** Whether the manifest has an attribute of this class whose argument names `named`. */
function names(manifest: ImageModule, className: string, named: Assembly): boolean {
  const { image } = manifest;
  return manifest
    .findAttributes(makeToken(TableId.Assembly, 1), "System.Runtime.CompilerServices", className)
    .some((row) => {
      const afterProlog = image.blob(image.tables.CustomAttribute.get(row, "value")).subarray(2);
      const name = new ByteReader(afterProlog).serString()?.split(",")[0].trim();
      return name?.toLowerCase() === named.name.name.toLowerCase();
    });
}
