using System;
using static System.Console;

enum Color { Red, Green }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        object number = 1, color = Color.Green, nothing = null;
        Try(() => (long)number);
        Try(() => (uint)number);
        Try(() => (Color)number);
        Try(() => (int)color);
        Try(() => (byte)color);
        Try(() => (int)nothing);
    }
}
