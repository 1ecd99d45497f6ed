using System;
using System.Globalization;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        Try(() => int.Parse(" -17 "));
        Try(() => int.Parse("2147483648"));
        Try(() => int.Parse("1x"));
        Try(() => ulong.Parse("FFFFFFFFFFFFFFFF", NumberStyles.HexNumber));
        Try(() => double.Parse("-1.25e-3"));
        Try(() => double.Parse("0.30000000000000004") == 0.1 + 0.2);
        Try(() => decimal.Parse("1,234.50"));
        Try(() => Guid.Parse("00112233-4455-6677-8899-aabbccddeeff").ToString("N"));
    }
}
