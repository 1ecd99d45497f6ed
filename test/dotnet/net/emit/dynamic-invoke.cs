// DynamicInvoke gives back what was written through a reference, however the delegate is bound.
using System;
using System.Reflection;

static class Program
{
    delegate void Grow(ref int value, int by = 10);
    delegate bool Parse(Parser parser, out int value);

    class Parser
    {
        public bool Read(out int value) => (value = 7) > 0;
    }

    static void Add(this string text, ref int value, int by) => value += checked(text.Length + by);

    static void Main()
    {
        Grow grow = "abc".Add;
        object[] args = [1, Type.Missing];
        for (int i = 0; i < 3; i++) (grow + grow).DynamicInvoke(args);
        Console.WriteLine(args[0]);

        args = [new Parser(), null];
        Console.WriteLine($"{typeof(Parser).GetMethod("Read").CreateDelegate<Parse>().DynamicInvoke(args)} {args[1]}");
        try { grow.DynamicInvoke(1, int.MaxValue); }
        catch (TargetInvocationException e) { Console.WriteLine(e.InnerException.GetType().Name); }
    }
}
