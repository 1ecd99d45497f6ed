// Concatenated members are one stream, and damage to the header, the data or the checksum is an error.
using System;
using System.IO;
using System.IO.Compression;

// Made by `gzip` from a file named a.txt.
var file = Convert.FromBase64String("H4sICKpMKWsAA2EudHh0AMtIzcnJV8hAkACAiPnlEQAAAA==");
Show([.. file, .. file]);
Show([.. file, 1, 2, 3]);
Show(file[..^10]);
foreach (var damaged in new[] { 0, 16, file.Length - 6 }) {
    byte[] copy = [.. file];
    copy[damaged] ^= 0x55;
    Show(copy);
}

static void Show(byte[] bytes) {
    try {
        Console.WriteLine(new StreamReader(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress)).ReadToEnd());
    } catch (InvalidDataException e) {
        Console.WriteLine(e.Message);
    }
}
