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
        long length = 3;
        ulong index = 2;
        var cells = new int[length];
        cells[index] = 7;
        Try(() => cells[length - 1] + cells.LongLength);
        Try(() => cells[length]);
    }
}
