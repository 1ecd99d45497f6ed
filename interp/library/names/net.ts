// The files and folders of .NET's class library, for the hosts that have to find or fetch them.

export const netCoreName = "System.Private.CoreLib";
export const netCoreFile = `${netCoreName}.dll`;
/** Under the `lib` folder of cilvm's package. */
export const netFolder = "net/10.0";
/** The major version of .NET that the library is. */
export const netVersion = 10;
