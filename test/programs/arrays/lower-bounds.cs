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
        var grid = (int[,])Array.CreateInstance(typeof(int), new[] { 2, 3 }, new[] { -5, 10 });
        grid[-4, 12] = 7;
        WriteLine($"{grid.GetValue(-4, 12)} {grid.GetLowerBound(0)} {grid.GetUpperBound(1)}");
        Try(() => grid[0, 0]);
        Array line = Array.CreateInstance(typeof(string), new[] { 2 }, new[] { 1 });
        line.SetValue("last", 2);
        WriteLine($"{line.GetType()} {line is string[]} {line.GetValue(2)}");
        Try(() => line.GetValue(0));
    }
}
