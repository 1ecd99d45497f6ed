// Named cultures. Only what Intl's data and Mono's older data agree on is shown.
using System;
using System.Globalization;
using System.Linq;
using System.Text;

static class Program {
    static void Main() {
        var date = new DateTime(2024, 3, 9, 15, 4, 5);
        foreach (var name in new[] { "en-US", "de-DE", "fr-FR", "ja-JP" }) {
            var culture = new CultureInfo(name);
            Console.WriteLine(string.Join(" | ", culture.EnglishName, culture.LCID, culture.Parent, culture.ThreeLetterISOLanguageName,
                culture.TextInfo.ANSICodePage, culture.TextInfo.ListSeparator, culture.DateTimeFormat.FirstDayOfWeek));
            Console.WriteLine(string.Format(culture, "{0:N2} | {1:C} | {2:d} | {2:T} | {2:dddd MMMM}", -1234567.891, 1234.25m, date));
            Console.WriteLine(DateTime.Parse(date.ToString(culture), culture) == date);
        }
        Console.WriteLine(date.ToString("F", new CultureInfo("en-US")) + " " + date.ToString("D", new CultureInfo("de-de")));
        Console.WriteLine(date.ToString("d MMMM", new CultureInfo("ru-RU")) + " " + 12345678.ToString("N0", new CultureInfo("hi-IN")));
        Console.WriteLine(double.Parse("1.234,5", new CultureInfo(0x407)) + " " + new CultureInfo("th-TH").Calendar);
        Console.WriteLine("i".ToUpper(new CultureInfo("tr-TR")) + " " + string.Compare("ä", "z", new CultureInfo("sv-SE"), 0));
        Console.WriteLine(CultureInfo.CreateSpecificCulture("de") + " " + new CultureInfo("zh-Hans").IsNeutralCulture);
        Console.WriteLine(new CultureInfo("zh-CN").Parent.Parent.Parent + " " + new CultureInfo("he-IL").TextInfo.IsRightToLeft);
        var region = new RegionInfo("de-DE");
        Console.WriteLine(string.Join(" ", region.EnglishName, region.NativeName, region.ISOCurrencySymbol, region.GeoId));
        try {
            new CultureInfo("xx-nowhere");
        } catch (CultureNotFoundException) {
            Console.WriteLine("no such culture");
        }
        foreach (NormalizationForm form in Enum.GetValues(typeof(NormalizationForm))) {
            var text = "é e\u0301 ² 한";
            Console.WriteLine(text.IsNormalized(form) + " " + string.Join(",", text.Normalize(form).Select(c => (int)c)));
        }
    }
}
