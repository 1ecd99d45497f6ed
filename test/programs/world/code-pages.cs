// Encodings by name.
// framework only: .NET has no code pages until a program registers a provider
using System;
using System.Text;

static class Program {
    static void Main() {
        foreach (var name in new[] { "windows-1252", "iso-8859-1", "utf-16BE", "utf-32", "us-ascii", "ibm437" })
            Console.WriteLine(BitConverter.ToString(Encoding.GetEncoding(name).GetBytes("aé")));
    }
}
