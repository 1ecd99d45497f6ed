using System;
using System.Formats.Tar;
using System.IO;
using System.IO.Compression;

var file = new MemoryStream();
using (var writer = new TarWriter(new GZipStream(file, CompressionLevel.Optimal, true))) {
    var time = DateTimeOffset.FromUnixTimeSeconds(1_000_000_000);
    writer.WriteEntry(new UstarTarEntry(TarEntryType.Directory, "folder/") { ModificationTime = time });
    writer.WriteEntry(new GnuTarEntry(TarEntryType.SymbolicLink, "link") { ModificationTime = time, LinkName = "folder" });
    writer.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, new string('n', 120)) { ModificationTime = time, DataStream = new MemoryStream("text"u8.ToArray()) });
}
file.Position = 0;
using var reader = new TarReader(new GZipStream(file, CompressionMode.Decompress));
while (reader.GetNextEntry() is { } entry) {
    var text = entry.DataStream is null ? entry.LinkName : new StreamReader(entry.DataStream).ReadToEnd();
    Console.WriteLine($"{entry.Format} {entry.EntryType} {entry.Name.Length} {(int)entry.Mode} {entry.ModificationTime.ToUnixTimeSeconds()} {text}");
}
