// Zones are found by IANA's ids and by Windows's, and have names.
System.Globalization.CultureInfo.CurrentUICulture = new("en-US");
foreach (var id in new[] { "America/New_York", "Europe/Berlin", "Pacific Standard Time", "UTC" }) {
    var zone = TimeZoneInfo.FindSystemTimeZoneById(id);
    Console.WriteLine($"{zone.Id}|{zone.HasIanaId}|{zone.DisplayName}|{zone.StandardName}|{zone.DaylightName}");
    Console.WriteLine(zone.GetUtcOffset(new DateTime(2021, 7, 1, 12, 0, 0, DateTimeKind.Utc)));
}
Console.WriteLine($"{TimeZoneInfo.TryConvertIanaIdToWindowsId("Europe/Vienna", out var windows)} {windows}");
Console.WriteLine($"{TimeZoneInfo.TryConvertWindowsIdToIanaId(windows, "ch", out var iana)} {iana}");
Console.WriteLine(TimeZoneInfo.TryFindSystemTimeZoneById("No/Where", out _));
Environment.SetEnvironmentVariable("TZ", ":Asia/Tokyo");
TimeZoneInfo.ClearCachedData();
Console.WriteLine($"{TimeZoneInfo.Local.Id} {DateTimeOffset.Now.Offset}");
