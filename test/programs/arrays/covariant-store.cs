using System;
using static System.Console;

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }
    static object Touch(ref object cell) => cell;

    static void Main()
    {
        object[] texts = new string[1], comparables = new IComparable[1];
        object[,] grid = new string[1, 1];
        Try(() => texts[0] = "fine");
        Try(() => texts[0] = null);
        Try(() => texts[0] = 5);
        Try(() => comparables[0] = 5);
        Try(() => comparables[0] = new object());
        Try(() => grid[0, 0] = 5);
        Try(() => Touch(ref texts[0]));
    }
}
