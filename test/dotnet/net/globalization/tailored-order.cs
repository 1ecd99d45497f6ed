// A language has its own alphabet.
using System;
using System.Globalization;
using System.Linq;

string[] words = ["z", "ä", "af", "ad", "aa", "ch", "d", "i", "ñ", "nz"];
foreach (var name in new[] { "de-DE", "de-DE-u-co-phonebk", "sv-SE", "da-DK", "cs-CZ", "es-ES" })
    Console.WriteLine(string.Join(" ", words.Order(StringComparer.Create(new CultureInfo(name), false))));
