// The files and folders of Mono's class library, for the hosts that have to find or fetch them.

export const monoCoreName = "mscorlib";
export const monoCoreFile = `${monoCoreName}.dll`;
/** Under the `lib` folder of cilvm's package, or of an installed Mono. */
export const monoFolder = "mono/4.5";
/** The folder in that one of the assemblies that only forward types. */
export const monoFacades = "Facades";

/** The places where a class library's machine.config may be: in cilvm's package, and in an installed Mono. */
export function machineConfigPaths(classLibrary: string): string[] {
  const parentOf = (path: string): string => path.replace(/\/?[^/]*$/, "");
  const lib = parentOf(parentOf(classLibrary));
  return [lib, parentOf(lib), ""].map((prefix) => `${prefix}/etc/${monoFolder}/machine.config`);
}
