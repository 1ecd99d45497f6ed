// A match may differ in length from what is wanted, and splits neither an accent nor a digraph.
using System;
using System.Globalization;

Search("", "cafe\u0301 cafe café", "café", CompareOptions.None);
Search("", "cafe\u0301 cafe café", "cafe", CompareOptions.None);
Search("", "Cafe\u0301 cafe café", "cafe", CompareOptions.IgnoreNonSpace | CompareOptions.IgnoreCase);
Search("", "co-op or coop", "coop", CompareOptions.IgnoreSymbols);
Search("", "é\r\n", "\n", CompareOptions.None);
Search("cs-CZ", "chata c", "c", CompareOptions.None);

static void Search(string culture, string text, string wanted, CompareOptions options)
{
    var collation = CompareInfo.GetCompareInfo(culture);
    Console.Write($"{collation.IndexOf(text, wanted, options, out var length)}+{length} ");
    Console.Write($"{collation.LastIndexOf(text, wanted, options, out length)}+{length} ");
    Console.WriteLine($"{collation.IsPrefix(text, wanted, options)} {collation.IsSuffix(text, wanted, options)}");
}
