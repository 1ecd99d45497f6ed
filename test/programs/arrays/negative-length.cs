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
        int length = -1;
        Try(() => new int[length]);
        Try(() => new string[length + 1].Length);
        Try(() => Array.CreateInstance(typeof(int), length));
    }
}
