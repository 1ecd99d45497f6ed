using System;
using static System.Console;

struct Pair { public long Number; public string Text; }

static class Program
{
    static Pair pair;
    [ThreadStatic] static Pair local;

    static void Main()
    {
        pair.Number = 1L << 33;
        pair.Text = new string('a', 3);
        local = pair;
        local.Text += "b";
        GC.Collect();
        WriteLine($"{pair.Number} {pair.Text} {local.Number} {local.Text}");
    }
}
