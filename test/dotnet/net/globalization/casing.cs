// Case changes one character at a time, and Turkish has two kinds of i.
using System;
using System.Globalization;

const string text = "iIıİſßᾳΣς𐐨ǅé";
foreach (var name in new[] { "", "en-US", "tr-TR" })
    Console.WriteLine($"{text.ToUpper(new CultureInfo(name))} {text.ToLower(new CultureInfo(name))}");
foreach (var (a, b) in new[] { ("ж", "Ж"), ("ı", "I"), ("ſ", "S"), ("ᾳ", "ᾼ") })
    Console.WriteLine(a.Equals(b, StringComparison.OrdinalIgnoreCase));
