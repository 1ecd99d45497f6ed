using System;
using static System.Console;

struct Pair { public string Name; public double Number; }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }
    static object Box<T>(T value) => value;
    static T Unbox<T>(object value) => (T)value;

    static void Main()
    {
        int? some = 5, none = null;
        WriteLine($"{((object)some).GetType()} {(object)none == null} {Box(none) == null} {Box(some) is int} {(object)5 is int?}");
        WriteLine($"{Unbox<int?>(7)} {Unbox<int?>(null).HasValue} {((object)"text" as int?).HasValue}");
        WriteLine(Unbox<Pair?>(Box<Pair?>(new Pair { Name = "n", Number = 2.5 })).Value.Number);
        Try(() => Unbox<int?>(7L));
    }
}
