using System;
using System.Globalization;
using static System.Console;

static class Program
{
    static void Main()
    {
        var date = new DateTime(2024, 2, 28, 23, 5, 9, DateTimeKind.Utc).AddHours(1.5);
        WriteLine($"{date:o} | {date:R} | {date} | {date:dddd d MMM yy} | {date.DayOfYear}");
        WriteLine(date - DateTime.ParseExact("2023-12-31", "yyyy-MM-dd", CultureInfo.InvariantCulture));
    }
}
