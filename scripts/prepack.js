// npm runs this before it packs the package. Set-up goes on without .NET's library, but a tarball must not.
import "./setup.js";
import { hasNetLibrary } from "./setup/net-library.js";

if (!hasNetLibrary()) {
  console.error(
    "prepack: the package needs .NET's class library and Roslyn, which set-up fetches with the .NET 10 SDK",
  );
  process.exit(1);
}
