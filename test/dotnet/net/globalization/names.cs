// Cultures and regions have codes and names, in English and in their own language.
using System;
using System.Globalization;
using System.Linq;

foreach (var name in new[] { "DE-at", "sr-latn-rs", "fra", "xx-YY" })
{
    var culture = new CultureInfo(name);
    Console.WriteLine($"{culture.Name}|{culture.Parent}|{culture.EnglishName}|{culture.NativeName}|{culture.ThreeLetterISOLanguageName}");
}
var region = new RegionInfo("de-CH");
Console.WriteLine($"{region.NativeName} {region.ThreeLetterISORegionName} {region.ISOCurrencySymbol} {region.CurrencyEnglishName}");
CultureInfo.CurrentUICulture = new CultureInfo("fr-FR");
Console.WriteLine(new CultureInfo("de-AT").DisplayName);
Console.WriteLine(CultureInfo.GetCultures(CultureTypes.SpecificCultures).Count(culture => culture.Parent.Name == "it"));
try { CultureInfo.GetCultureInfo("xx-YY", predefinedOnly: true); }
catch (CultureNotFoundException error) { Console.WriteLine(error.InvalidCultureName); }
