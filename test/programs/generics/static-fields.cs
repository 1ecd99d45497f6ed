using System;
using static System.Console;

class Counter<T>
{
    public static int Count;
    static Counter() { WriteLine("initialising " + typeof(T).Name); }
}

static class Program
{
    static int Bump<T>() => ++Counter<T>.Count;

    static void Main()
    {
        Bump<int>(); Bump<string>(); Bump<object>(); Bump<string>();
        WriteLine($"{Bump<int>()} {Bump<string>()} {Bump<object>()}");
    }
}
