// The views of code: a whole module, or the types and members that were asked for by name or token.
import { decodeAll, formatType, type Module, type TypeDef } from "../../../metadata/package.ts";
import { Describer } from "./describe.ts";
import { type Member, printMember } from "./il-members.ts";
import { printModule, printType } from "./il-module.ts";
import { typeList } from "./references.ts";
import { RequestError, type View } from "./view.ts";

export const moduleView: View = {
  print: printModule,
  describe: (module, settings) => new Describer(module, settings).wholeModule(),
};

export const checkView: View = {
  print(out, module) {
    const counts = Object.entries(decodeAll(module)).map(([name, count]) => `${count} ${name}`);
    out.line(`Decoded ${counts.join(", ")}`);
  },
  describe: (module) => ({ decoded: decodeAll(module) }),
};

export interface Selector {
  readonly by: "type" | "method" | "token";
  readonly text: string;
}

export function selectionView(selectors: readonly Selector[]): View {
  const select = (module: Module): (TypeDef | Member)[] => [
    ...new Set(selectors.flatMap<TypeDef | Member>(({ by, text }) => finders[by](module, text))),
  ];
  return {
    print(out, module) {
      select(module).forEach((item, index) => {
        if (index > 0) out.line();
        if (item.declaringType) out.comment(`in ${item.declaringType.fullName}`);
        if (item.kind === "TypeDef") printType(out, item);
        else printMember(out, item);
      });
    },
    describe(module, settings) {
      const withNested = (type: TypeDef): TypeDef[] => [type, ...type.nestedTypes.flatMap(withNested)];
      const items = select(module);
      const describer = new Describer(module, settings);
      return {
        types: describer.types([...new Set(items.filter((item) => item.kind === "TypeDef").flatMap(withNested))]),
        members: describer.members(items.filter((item) => item.kind !== "TypeDef")),
      };
    },
  };
}

const finders = { type: findTypes, method: findMethods, token: findToken };

function notFound(module: Module, what: string): never {
  throw new RequestError(`${module.image.file}: ${what}`);
}

/** By full name; failing that, every type whose name ends that way, with or without its generic arity. */
function findTypes(module: Module, name: string): TypeDef[] {
  const exact = module.findType(name);
  if (exact) return [exact];
  const dotted = (text: string): string => `.${text.replace(/[/+]/g, ".")}`;
  const matches = ({ fullName }: { fullName: string }): boolean =>
    [fullName, fullName.replace(/`\d+/g, "")].some((spelling) => dotted(spelling).endsWith(dotted(name)));
  const types = module.types.filter(matches);
  if (types.length > 0) return types;
  const exported = module.exportedTypes.find(matches);
  return notFound(module, exported ? `${exported.fullName} lies in ${exported.scope.name}` : `no type named ${name}`);
}

/** [TYPE::]NAME[(PARAMETERS)], with parameter types as either the IL or the JSON spells them. */
function findMethods(module: Module, text: string): Member[] {
  const [, type, name, params] = /^(?:(.*?)::)?(.*?)(?:\((.*)\))?$/s.exec(text)!;
  const squeeze = (list: string): string => list.replaceAll(" ", "");
  const overloads = (type ? findTypes(module, type) : module.types).flatMap((owner) => owner.findMethods(name));
  if (overloads.length === 0) notFound(module, `no method named ${name}${type ? ` in ${type}` : ""}`);
  if (params === undefined) return overloads;
  const methods = overloads.filter(({ signature }) =>
    [typeList(signature.params), signature.params.map(formatType).join()].map(squeeze).includes(squeeze(params)),
  );
  const known = overloads.map(({ signature }) => `(${typeList(signature.params)})`).join(", ");
  return methods.length > 0 ? methods : notFound(module, `no overload ${text}; there are ${known}`);
}

function findToken(module: Module, text: string): (TypeDef | Member)[] {
  const entity = /^(0x)?[0-9a-f]{1,8}$/i.test(text) ? module.entity(parseInt(text, 16)) : undefined;
  switch (entity?.kind) {
    case "TypeDef":
    case "Field":
    case "MethodDef":
    case "Property":
    case "Event":
      return [entity];
    default:
      return notFound(module, `no type or member is defined with the token ${text}`);
  }
}
