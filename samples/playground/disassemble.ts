import { folderResolver, openModule } from "../../metadata/package.ts";
import { printModule } from "../../src/cli/dis/il-module.ts";
import { Listing } from "../../src/cli/dis/listing.ts";

/** A large program's whole listing would take long to make, and longer to lay out. */
const longest = 500_000;

/** What `cilvm-dis` prints after the manifest. A part that cannot be decoded becomes a comment. */
export function disassemble(file: string, read: (path: string) => Uint8Array | undefined): string {
  let text = "";
  const write = (part: string): void => {
    if (text.length > longest) throw new RangeError("The rest is left out. cilvm-dis prints it all.");
    text += part;
  };
  try {
    const resolver = folderResolver([".", "/lib/mono/4.5", "/lib/mono/4.5/Facades"], read);
    const listing = new Listing(write, { showTokens: false, symbols: undefined, report: () => undefined });
    printModule(listing, openModule(read(file)!, { file, resolver }));
    return text.slice(Math.max(0, text.search(/^\.(class|method|field)/m)));
  } catch (error) {
    return `${text}// ${(error as Error).message}\n`;
  }
}
