// A culture has its own patterns, and months that may be inflected.
using System;
using System.Globalization;

var moment = new DateTime(2021, 3, 4, 15, 6, 7);
foreach (var name in new[] { "de-DE", "es-ES", "pl-PL", "fi-FI", "ja-JP", "ko-KR" })
    Console.WriteLine(string.Format(new CultureInfo(name), "{0:d}|{0:D}|{0:T}|{0:Y}|{0:MMMM}", moment));
Console.WriteLine(DateTime.Parse("4. März 2021", new CultureInfo("de-DE")).DayOfYear);
