using System;
using System.Reflection;
using static System.Console;

class Calculator
{
    public decimal Add(int a, decimal b, ref string note) { note += "!"; return a + b; }
    public static void Fail() { throw new FormatException("inner"); }
}

static class Program
{
    static void Main()
    {
        MethodInfo add = typeof(Calculator).GetMethod("Add");
        object[] args = { 1, 2.5m, "note" };
        WriteLine($"{add} {add.Invoke(new Calculator(), args)} {args[2]} {add.GetParameters()[2].Name}");
        try { typeof(Calculator).GetMethod("Fail").Invoke(null, null); }
        catch (TargetInvocationException e) { WriteLine(e.InnerException.Message); }
    }
}
