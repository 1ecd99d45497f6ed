// Calendars other than the Gregorian have their own eras and months.
using System;
using System.Globalization;

Show("ja-JP", new JapaneseCalendar());
Show("th-TH", new ThaiBuddhistCalendar());
Show("fa-IR", new PersianCalendar());
Show("he-IL", new HebrewCalendar());

static void Show(string name, Calendar calendar)
{
    var culture = new CultureInfo(name);
    Console.WriteLine(culture.Calendar);
    culture.DateTimeFormat.Calendar = calendar;
    foreach (var day in new DateTime[] { new(1989, 1, 7), new(2019, 3, 20), new(2021, 3, 4) })
        Console.WriteLine(day.ToString("gg yyyy MMMM d", culture));
}
