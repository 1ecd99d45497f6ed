using System;
using System.IO;
using System.IO.Compression;
using System.Linq;

var file = new MemoryStream();
using (var archive = new ZipArchive(file, ZipArchiveMode.Create, true)) {
    foreach (var level in Enum.GetValues<CompressionLevel>()) {
        using var writer = new StreamWriter(archive.CreateEntry($"földer/{level}.txt", level).Open());
        writer.Write(string.Concat(Enumerable.Repeat($"{level} ", 300)));
    }
    archive.CreateEntry("empty");
}
using (var archive = new ZipArchive(file, ZipArchiveMode.Update, true)) {
    archive.Entries[1].Delete();
    using var stream = archive.GetEntry("empty")!.Open();
    stream.Write("123456789"u8);
}
foreach (var entry in new ZipArchive(file).Entries)
    Console.WriteLine($"{entry.FullName} {entry.Length} {entry.Crc32:X8} {new StreamReader(entry.Open()).ReadToEnd()[^9..]}");
