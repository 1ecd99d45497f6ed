// The runtime shares internal calls and fields with mscorlib, and they change between Mono's releases.
import { constantOf } from "../../../types/annotations.ts";
import type { Assembly } from "../../../types/definitions.ts";

const supported = ["6.8", "6.12"];

export function checkLibraryVersion(corlib: Assembly): void {
  const fields = corlib.findType("", "Consts")?.def!.fields();
  const field = fields?.find(({ name }) => name === "MonoVersion");
  const version = field && constantOf(corlib.mainModule, field)?.value;
  if (typeof version === "string" && supported.some((release) => version.startsWith(`${release}.`))) return;
  const found = typeof version === "string" ? `is Mono ${version}'s class library` : "is not Mono's class library";
  throw new Error(`'${corlib.location}' ${found}. cilvm runs on that of Mono ${supported.join(" or Mono ")}.`);
}
