// Files and directories: contents, metadata, listing, and the exception for each way to fail.
// framework only: dotnet on Unix has no named memory maps
using System;
using System.IO;
using System.IO.MemoryMappedFiles;
using System.Linq;
using System.Text;

static class Program {
    static string root;

    static void Try(string what, Action action) {
        try {
            action();
            Console.WriteLine(what + ": done");
        } catch (Exception e) {
            Console.WriteLine(what + ": " + e.GetType().Name + " " + e.Message.Replace(root, "ROOT"));
        }
    }

    static void List() {
        var entries = Directory.GetFileSystemEntries(".", "*", SearchOption.AllDirectories);
        Console.WriteLine(string.Join(" ", entries.OrderBy(name => name, StringComparer.Ordinal)));
    }

    static void Contents() {
        File.WriteAllText("a.txt", "héllo\nwörld\n");
        File.AppendAllText("a.txt", "more");
        Console.WriteLine(string.Join("|", File.ReadAllLines("a.txt")) + " " + new FileInfo("a.txt").Length);
        using (var stream = new FileStream("b.bin", FileMode.CreateNew)) {
            stream.Write(new byte[] { 1, 2, 3, 4 }, 0, 4);
            stream.Seek(4, SeekOrigin.End);
            stream.WriteByte(9);
            stream.Flush(true);
            stream.Position = 2;
            Console.WriteLine(stream.ReadByte() + " " + stream.Length + " " + stream.CanSeek);
            stream.SetLength(10);
        }
        Console.WriteLine(BitConverter.ToString(File.ReadAllBytes("b.bin")));
        File.WriteAllText("ünï 😀.txt", "x", Encoding.Unicode);
        using (new FileStream("gone", FileMode.Create, FileAccess.Write, FileShare.None, 8, FileOptions.DeleteOnClose))
            Console.WriteLine(File.Exists("gone"));
        Console.WriteLine(File.Exists("gone") + " " + File.Exists("a.txt/"));
    }

    static void Metadata() {
        var time = new DateTime(2001, 2, 3, 4, 5, 6, 789, DateTimeKind.Utc);
        File.SetLastWriteTimeUtc("a.txt", time);
        Directory.CreateDirectory("d/e/f");
        File.Copy("a.txt", "d/copy.txt");
        Console.WriteLine(File.GetLastWriteTimeUtc("d/copy.txt").ToString("o"));
        File.SetAttributes("d/copy.txt", FileAttributes.ReadOnly);
        Console.WriteLine(File.GetAttributes("d/copy.txt") + " " + File.GetAttributes("d"));
        File.SetAttributes("d/copy.txt", FileAttributes.Normal);
        File.Move("b.bin", "d/e/moved.bin");
        Directory.Move("d/e", "e");
        File.WriteAllText("new", "new");
        File.Replace("new", "d/copy.txt", "backup");
        Console.WriteLine(File.ReadAllText("d/copy.txt") + " " + Directory.GetFiles(".", "a.*")[0]);
        List();
    }

    static void Mappings() {
        using (var map = MemoryMappedFile.CreateFromFile("map", FileMode.CreateNew, null, 6))
        using (var whole = map.CreateViewAccessor())
        using (var part = map.CreateViewStream(2, 4)) {
            whole.Write(2, (short)0x102);
            Console.WriteLine(part.ReadByte());
        }
        Console.WriteLine(BitConverter.ToString(File.ReadAllBytes("map")));
        using (var map = MemoryMappedFile.CreateFromFile("map")) Console.WriteLine(map.CreateViewAccessor().ReadByte(3));
        using (MemoryMappedFile.CreateNew("shared", 8)) Try("same name", () => MemoryMappedFile.CreateNew("shared", 8));
        Try("map missing", () => MemoryMappedFile.CreateFromFile("none"));
    }

    static void Failures() {
        Try("missing file", () => File.ReadAllText("none"));
        Try("missing folder", () => File.WriteAllText("none/x", ""));
        Try("exists", () => new FileStream("a.txt", FileMode.CreateNew));
        Try("folder as file", () => File.OpenRead("d"));
        Try("file as folder", () => Directory.CreateDirectory("a.txt"));
        Try("list missing", () => Directory.GetFiles("none"));
        Try("not empty", () => Directory.Delete("d"));
        Try("delete missing", () => File.Delete("none"));
        Try("delete folder", () => File.Delete("d"));
        Try("copy over", () => File.Copy("a.txt", "backup"));
        Try("move over", () => File.Move("a.txt", "backup"));
        Try("long name", () => File.WriteAllText(new string('n', 300), ""));
        Try("enter missing", () => Directory.SetCurrentDirectory("none"));
        using (File.OpenRead("a.txt")) {
            Try("two readers", () => File.OpenRead("a.txt").Close());
            Try("writer beside reader", () => File.OpenWrite("a.txt").Close());
        }
        using (var stream = File.OpenWrite("a.txt")) {
            Try("reader beside writer", () => File.OpenRead("a.txt").Close());
            Try("seek before start", () => stream.Seek(-1, SeekOrigin.Begin));
        }
    }

    static void Main() {
        var temporary = Path.GetTempFileName();
        File.Delete(temporary);
        Directory.SetCurrentDirectory(Directory.CreateDirectory(temporary).FullName);
        root = Directory.GetCurrentDirectory();
        Contents();
        Metadata();
        Mappings();
        Failures();
        Directory.SetCurrentDirectory("..");
        Directory.Delete(root, true);
        Console.WriteLine(Directory.Exists(root));
    }
}
