// The methods with IL that cilvm replaces, each with its reason. The library was built for a browser, and for Mono's
// object header.
import { type NativeGroup, replacements } from "../common/native-tables.ts";
import type { NetParts } from "./state/parts.ts";

export const replaced: NativeGroup<NetParts>[] = [
  // These would look for the owner in the object's header.
  replacements("System.Threading.ObjectHeader", ({ library: { monitors } }) => ({
    IsEntered: (object: number) => monitors.isOwned(object),
    HasOwner: (object: number) => monitors.isOwned(object),
  })),
];
