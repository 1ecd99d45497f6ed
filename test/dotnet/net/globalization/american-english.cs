// The facts of en-US, which are built in, are those that ICU has.
using System;
using System.Globalization;

var culture = new CultureInfo("en-US");
Console.WriteLine(string.Format(culture, "{0:N2} {0:C} {0:P1} {1}", -1234.5, double.NegativeInfinity));
var moment = new DateTime(2021, 3, 4, 15, 6, 7);
// The space before "PM" depends on the version of ICU.
foreach (var format in "dDfGMtTY") Console.WriteLine(moment.ToString($"{format}", culture).Replace('\u202f', ' '));
Console.WriteLine(string.Join("|", culture.DateTimeFormat.GetAllDateTimePatterns('d')));
Console.WriteLine(string.Join("|", culture.DateTimeFormat.ShortestDayNames));
