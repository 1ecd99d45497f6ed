using System;
using static System.Console;

static class Program
{
    static void Show(Func<object> action)
    {
        try { action(); }
        catch (Exception e) { WriteLine($"{e.GetType()} {e.HResult:x}: {e.Message}"); }
    }

    static void Main()
    {
        int zero = 0, largest = int.MaxValue;
        object text = "text", nothing = null;
        Show(() => 1 / zero);
        Show(() => checked(largest + 1));
        Show(() => (new int[0])[zero]);
        Show(() => (Array)text);
        Show(() => nothing.ToString());
        Show(() => ((object[])new string[1])[0] = 1);
    }
}
