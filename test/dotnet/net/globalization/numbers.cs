// A culture has its own separators, groups, signs and currency.
using System;
using System.Globalization;

foreach (var name in new[] { "de-DE", "fr-FR", "en-IN", "sv-SE", "ja-JP", "pt-BR", "tr-TR", "de" })
    Console.WriteLine(string.Format(new CultureInfo(name), "{0:N} {0:C} {1:P0}", -1234567.891, 0.25));
Console.WriteLine(string.Concat(new CultureInfo("ar-EG").NumberFormat.NativeDigits));
