// Each of CompareOptions hides its own kind of difference.
using System;
using System.Globalization;
using System.Linq;

(string, string)[] pairs = [("a", "A"), ("a", "á"), ("a$b", "ab"), ("あ", "ア"), ("a", "ａ"), ("a2", "a10"), ("a02", "a2")];
var collation = CultureInfo.InvariantCulture.CompareInfo;
foreach (var options in new[] { 0, 1, 2, 3, 4, 8, 9, 16, 17, 31, 32 }.Select(bits => (CompareOptions)bits))
    Console.WriteLine($"{options}: {string.Join(" ", pairs.Select(pair => collation.Compare(pair.Item1, pair.Item2, options)))}");
