using System.Globalization;
using System.Text;

var (name, count, price) = ("tea", 3, 4.5m);
string? nothing = null;
Console.WriteLine($"{count} x {name,-6}|{price,8:F2}|{255:X4}|{nothing}|{nothing,3}|{DayOfWeek.Friday}");
Console.WriteLine($"{name.AsSpan(1)} {name.AsSpan(1),5} {(object)count,3} {new DateTime(2020, 2, 3):yyyy-MM-dd} {{}}");
var text = new StringBuilder().Append($"{count:D3},").AppendLine($"{name,5}").Append(CultureInfo.InvariantCulture, $"{1.5}");
Console.WriteLine(text);
Console.WriteLine(string.Create(new NumberFormatInfo { NumberDecimalSeparator = "," }, $"{price}"));
FormattableString kept = $"{count} {name}";
Console.WriteLine(kept.Format);
System.Diagnostics.Debug.Assert(count == 3, $"count is {count}");
System.Diagnostics.Trace.Listeners.Add(new System.Diagnostics.TextWriterTraceListener(Console.Out));
System.Diagnostics.Debug.WriteIf(count == 3, $"{count,2}:");
System.Diagnostics.Debug.WriteLineIf(count == 3, $"{price:F1}", "price");
System.Diagnostics.Debug.WriteLineIf(count == 0, $"{++count}");
Console.WriteLine($$"""
    { "name": "{{name}}", "count": {{count}} }
    """);
