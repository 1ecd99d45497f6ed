// IdnMapping maps, encodes and checks each label.
using System;
using System.Globalization;

foreach (var name in new[] { "Bücher.DE", "例え。テスト", "xn--bcher-kva.de", "faß.de", "a..b", "-a.b", "ü_b.c", "xn--a" })
foreach (var mapping in new[] { new IdnMapping(), new IdnMapping { UseStd3AsciiRules = true } })
{
    try { Console.WriteLine($"{mapping.GetAscii(name)} {mapping.GetUnicode(mapping.GetAscii(name))}"); }
    catch (ArgumentException) { Console.WriteLine("not valid"); }
}
