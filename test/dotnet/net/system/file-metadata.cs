// Times, modes and links are kept apart, and survive a copy.
var root = Directory.CreateTempSubdirectory();
string At(string name) => Path.Combine(root.FullName, name);
var (read, written) = (new DateTime(1999, 1, 2, 3, 4, 5, DateTimeKind.Utc), new DateTime(2001, 2, 3, 4, 5, 6, 789, DateTimeKind.Utc));
var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite };
using (var stream = new FileStream(At("ünï 😀"), options)) File.SetLastAccessTimeUtc(stream.SafeFileHandle, read);
File.SetLastWriteTimeUtc(At("ünï 😀"), written);
Console.WriteLine($"{File.GetLastAccessTimeUtc(At("ünï 😀")):o} {File.GetLastWriteTimeUtc(At("ünï 😀")):o}");
File.Copy(At("ünï 😀"), At("copy"));
File.SetLastAccessTimeUtc(At("copy"), read);
Console.WriteLine($"{File.GetLastWriteTimeUtc(At("copy")):o} {File.GetUnixFileMode(At("copy"))} / {root.UnixFileMode}");
File.CreateSymbolicLink(At("link"), "copy");
File.SetLastWriteTimeUtc(At("link"), read);
Console.WriteLine($"{new FileInfo(At("link")).LinkTarget} {File.GetAttributes(At("link"))} {File.GetLastWriteTimeUtc(At("copy")):o}");
Console.WriteLine(string.Join(" ", root.EnumerateFileSystemInfos().Select(entry => entry.Name).Order(StringComparer.Ordinal)));
root.Delete(true);
