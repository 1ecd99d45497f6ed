// Tries each argument, such as "read a.txt", and prints its result or the name of its exception.
using System;
using System.IO;
using System.IO.MemoryMappedFiles;
using System.Reflection;

static class Program {
    static object Do(string verb, string path, string other) {
        switch (verb) {
            case "read": return File.ReadAllText(path);
            case "exists": return File.Exists(path) || Directory.Exists(path);
            case "size": return new FileInfo(path).Length;
            case "list": return Directory.GetFileSystemEntries(path).Length;
            case "load": return Assembly.LoadFile(Path.GetFullPath(path)).GetName().Name;
            case "map": return MemoryMappedFile.CreateFromFile(path).CreateViewAccessor().ReadByte(0);
            case "variable": return Environment.GetEnvironmentVariable(path) ?? "unset";
            case "expand": return Environment.ExpandEnvironmentVariables(path);
            case "set": Environment.SetEnvironmentVariable(path, "own"); return Environment.GetEnvironmentVariable(path);
            case "facts": return Environment.MachineName + " " + Environment.UserName + " " + TimeZoneInfo.Local.Id;
            case "uri": return new Uri(path).Host;
            case "write": File.WriteAllText(path, "written"); break;
            case "touch": File.Open(path, FileMode.OpenOrCreate, FileAccess.Read).Close(); break;
            // Mono takes the option 1 to mean a private file, and changes its mode.
            case "hide": new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 8, (FileOptions)1).Close(); break;
            case "delete": File.Delete(path); break;
            case "mkdir": Directory.CreateDirectory(path); break;
            case "cd": Directory.SetCurrentDirectory(path); break;
            case "copy": File.Copy(path, other); break;
            case "move": File.Move(path, other); break;
            case "movedir": Directory.Move(path, other); break;
            case "protect": File.SetAttributes(path, FileAttributes.ReadOnly); break;
            case "date": File.SetLastWriteTimeUtc(path, new DateTime(2000, 1, 1)); break;
        }
        return "done";
    }

    static void Main(string[] args) {
        foreach (var arg in args) {
            var words = (arg + "  ").Split(' ');
            try {
                Console.WriteLine(Do(words[0], words[1], words[2]));
            } catch (Exception e) {
                Console.WriteLine(e.GetType().Name);
            }
        }
    }
}
