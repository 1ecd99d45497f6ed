using System;
using static System.Console;

class Lazy
{
    public static int Value;
    static Lazy() { WriteLine("initialising"); Value = 7; }
    public static void Nothing() { }
}

static class Program
{
    static void Main()
    {
        WriteLine("before");
        Lazy.Nothing();
        WriteLine(Lazy.Value);
        new Lazy();
    }
}
