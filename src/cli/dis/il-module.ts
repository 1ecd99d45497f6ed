// A module's manifest and types as ILAsm: ECMA-335 II.6 and II.10.
import type {
  Assembly,
  AssemblyFile,
  AssemblyRef,
  ExportedType,
  ManifestResource,
  Module,
  TypeDef,
} from "../../../metadata/package.ts";
import { dataLabel, genericParamsText, printGenericParamAttributes, printMember } from "./il-members.ts";
import { exportedTypeKeywords, typeKeywords } from "./keywords.ts";
import type { Listing } from "./listing.ts";
import { hexToken, identifier, quoted, words } from "./quoting.ts";
import { isGlobal, ownName, referenceText, typeName } from "./references.ts";

export function printModule(out: Listing, module: Module): void {
  const each = <Item>(items: Item[], print: (out: Listing, item: Item) => void): void =>
    items.forEach((item) => out.part(() => print(out, item)));
  each(module.all("ModuleRef"), (_, { name }) => out.line(`.module extern ${identifier(name)}`));
  each([...module.assemblyRefs, ...module.all("Assembly")], printAssembly);
  each(module.all("File"), printFile);
  each(module.exportedTypes, printExportedType);
  each(module.resources, printResource);
  out.line(`.module ${identifier(module.name)} // MVID ${module.mvid}`);
  out.attributes(module.customAttributes);
  out.line(`.corflags ${hexToken(module.image.cli.flags)}`);
  each(module.types, (_, type) => {
    if (isGlobal(type)) return printMembers(out, type);
    if (type.declaringType) return;
    out.line();
    printType(out, type);
  });
  printData(out, module);
}

function printAssembly(out: Listing, assembly: Assembly | AssemblyRef): void {
  const { name, version, culture, publicKey, publicKeyToken, retargetable } = assembly.identity;
  const isReference = assembly.kind === "AssemblyRef";
  out.open(words(".assembly", isReference && "extern", retargetable && "retargetable", identifier(name)));
  out.attributes(assembly.customAttributes);
  if (!isReference) out.security(assembly.security);
  if (publicKey) out.bytes(".publickey =", publicKey);
  else if (publicKeyToken?.length) out.bytes(".publickeytoken =", publicKeyToken);
  if (!isReference) out.line(`.hash algorithm ${hexToken(assembly.hashAlgorithm)}`);
  if (culture) out.line(`.locale ${quoted(culture)}`);
  out.line(`.ver ${version!.join(":")}`);
  out.close();
}

function printFile(out: Listing, file: AssemblyFile): void {
  out.bytes(words(".file", !file.hasMetadata && "nometadata", identifier(file.name), ".hash ="), file.hash);
  if (file.module.image.cli.entryPointToken === file.token) out.line("  .entrypoint");
}

function homeText(home: AssemblyFile | AssemblyRef): string {
  return `${home.kind === "File" ? ".file" : ".assembly extern"} ${identifier(home.name)}`;
}

function printExportedType(out: Listing, type: ExportedType): void {
  const path = (inner: ExportedType): string =>
    inner.declaringType ? `${path(inner.declaringType)}/${ownName(inner)}` : ownName(inner);
  out.open(words(".class extern", exportedTypeKeywords(type.flags), ownName(type)));
  out.line(type.declaringType ? `.class extern ${path(type.declaringType)}` : homeText(type.scope));
  out.attributes(type.customAttributes);
  out.close();
}

function printResource(out: Listing, resource: ManifestResource): void {
  const { scope, offset } = resource;
  out.open(`.mresource ${resource.isPublic ? "public" : "private"} ${identifier(resource.name)}`);
  if (scope) out.line(words(homeText(scope), scope.kind === "File" && `at ${offset}`));
  else out.comment(`${resource.data!.length} bytes at offset ${offset}`);
  out.attributes(resource.customAttributes);
  out.close();
}

export function printType(out: Listing, type: TypeDef): void {
  const { genericParams, baseType, interfaces, layout } = type;
  const scope = { var: genericParams };
  const name = ownName(type) + genericParamsText(genericParams, scope);
  const headings = [words(".class", out.token(type), typeKeywords(type.flags), name)];
  if (baseType) headings.push(`extends ${typeName(baseType, scope)}`);
  const implemented = interfaces.map((impl) => typeName(impl.interface, scope));
  if (implemented.length > 0) headings.push(`implements ${implemented.join(", ")}`);
  out.open(...headings);
  if (layout) {
    out.line(`.pack ${layout.packingSize}`);
    out.line(`.size ${layout.classSize}`);
  }
  out.attributes(type.customAttributes);
  out.security(type.security);
  printGenericParamAttributes(out, genericParams, scope);
  interfaces.forEach(({ customAttributes }, index) => {
    if (customAttributes.length > 0) out.line(`.interfaceimpl type ${implemented[index]}`);
    out.attributes(customAttributes);
  });
  // An override whose body is a method of this module is written within that method.
  for (const { body, declaration } of type.methodImpls) {
    if (body.kind === "MethodDef") continue;
    out.line(`.override method ${referenceText(declaration, scope)} with method ${referenceText(body, scope)}`);
  }
  printMembers(out, type);
  out.close();
}

function printMembers(out: Listing, type: TypeDef): void {
  for (const field of type.fields) printMember(out, field);
  for (const member of [...type.methods, ...type.properties, ...type.events]) {
    out.line();
    printMember(out, member);
  }
  for (const nested of type.nestedTypes) {
    out.line();
    out.part(() => printType(out, nested));
  }
}

/** Fields may share their data. Each place is written once, at the largest size asked of it. */
function printData(out: Listing, module: Module): void {
  const { FieldRVA } = module.image.tables;
  const largest = new Map<number, { row: number; size: number }>();
  for (let at = 1; at <= FieldRVA.count; at++) {
    out.part(() => {
      const { rva, row, initialValue } = module.get("Field", FieldRVA.get(at, "field"));
      const size = initialValue?.length ?? 0;
      if (size >= (largest.get(rva)?.size ?? 0)) largest.set(rva, { row, size });
    });
  }
  for (const [rva, { row }] of largest) {
    const data = module.get("Field", row).initialValue;
    out.line();
    if (data) out.bytes(`.data ${dataLabel(rva)} = bytearray`, data);
    else out.comment(`${dataLabel(rva)}: the size of the field's type is not known`);
  }
}
