using System;
using static System.Console;

enum Level { High = 10, Low = -1, Middle = 5 }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        WriteLine(string.Join(",", Enum.GetNames(typeof(Level))));
        foreach (Level level in Enum.GetValues(typeof(Level))) WriteLine((int)level);
        Try(() => Enum.Parse(typeof(Level), "middle", true));
        Try(() => Enum.Parse(typeof(Level), "absent"));
        WriteLine($"{Enum.IsDefined(typeof(Level), 5)} {Level.Low.CompareTo(Level.High)} {Level.Low.Equals(-1)} {Enum.ToObject(typeof(Level), 10)}");
    }
}
