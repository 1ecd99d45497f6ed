using System;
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
        int[] numbers = { 1, 2, 3 }, missing = null;
        var texts = new string[3];
        foreach (int index in new[] { -1, 0, 2, 3, 0x40000000, int.MinValue })
        {
            Try(() => numbers[index]);
            Try(() => numbers[index]++);
            Try(() => texts[index] = "x");
            Try(() => "abc"[index]);
        }
        Try(() => missing[0]);
        Try(() => missing.Length);
    }
}
