using System;
using System.Collections.Generic;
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
        IList<long> numbers = new long[] { 5, 6, 7 };
        numbers[1] = 60;
        WriteLine($"{numbers.Count} {numbers[1]} {numbers.IndexOf(7)} {numbers.Contains(6)} {((IReadOnlyList<long>)numbers)[2]}");
        foreach (long number in numbers) WriteLine(number);
        IList<object> objects = new[] { "a", "b" };
        foreach (object item in objects) WriteLine(item);
        Try(() => numbers.Remove(5));
        Try(() => numbers[3]);
    }
}
