// A folder goes into an archive and comes out with its modes and links.
using System.Formats.Tar;

var root = Directory.CreateTempSubdirectory().FullName;
Directory.CreateDirectory($"{root}/in/d");
File.WriteAllText($"{root}/in/d/a", "text");
File.SetUnixFileMode($"{root}/in/d/a", UnixFileMode.UserRead | UnixFileMode.UserExecute);
File.CreateSymbolicLink($"{root}/in/link", "d/a");
TarFile.CreateFromDirectory($"{root}/in", $"{root}/all.tar", false);
TarFile.ExtractToDirectory($"{root}/all.tar", Directory.CreateDirectory($"{root}/out").FullName, false);
Console.WriteLine($"{File.ReadAllText($"{root}/out/link")} {File.GetUnixFileMode($"{root}/out/d/a")}");
Directory.Delete(root, true);
