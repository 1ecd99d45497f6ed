// ASCII sorts the same whether or not a character beyond it is in the string.
using System;
using System.Globalization;
using System.Linq;

var words = Enumerable.Range(0, 128).Select(code => $"{(char)code}").Concat(["ab", "aB", "Ab", "a-b", "a\u0001b"]);
foreach (var comparer in new[] { StringComparer.InvariantCulture, StringComparer.InvariantCultureIgnoreCase })
foreach (var ignored in new[] { "", "\u00ad" })
    Console.WriteLine(string.Join(" ", words.OrderBy(word => word + ignored, comparer).Select(Uri.EscapeDataString)));
