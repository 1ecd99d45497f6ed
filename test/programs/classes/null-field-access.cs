using System;
using static System.Console;

class Holder { public int Number; public long Wide; public object Reference; public decimal Large; }

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }
    static int Touch(ref int value) => 0;

    static void Main()
    {
        Holder holder = null;
        Try(() => holder.Number);
        Try(() => holder.Wide = 1);
        Try(() => holder.Reference = "text");
        Try(() => holder.Large);
        Try(() => holder.Large = 1);
        Try(() => Touch(ref holder.Number));
    }
}
