// Sort keys order strings as Compare does, and equal strings have equal hash codes.
using System;
using System.Globalization;
using System.Linq;

string[] words = ["", "\u00ad", "a", "A", "a\u00ad", "á", "a\u0301", "aa", "å", "ae", "æ", "a-e", "ss", "ß", "中", "文", "01", "1"];
foreach (var name in new[] { "", "da-DK" })
foreach (var options in new[] { 0, 1, 3, 4, 32 }.Select(bits => (CompareOptions)bits))
{
    var collation = CompareInfo.GetCompareInfo(name);
    var all = words.Select(word => (word, key: collation.GetSortKey(word, options), hash: collation.GetHashCode(word, options))).ToArray();
    var faults =
        from a in all
        from b in all
        let order = collation.Compare(a.word, b.word, options)
        where order != Math.Sign(SortKey.Compare(a.key, b.key)) || (order == 0 && a.hash != b.hash)
        select $"{a.word}/{b.word}";
    Console.WriteLine($"{options}: {string.Join(" ", faults)}");
}
