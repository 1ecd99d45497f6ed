using System;
using static System.Console;

interface IRun { int Run(); }
class Target : IRun
{
    public int Plain() => 1;
    public virtual int Run() => 2;
}

static class Program
{
    static void Try(Func<object> action)
    {
        try { WriteLine(action()); }
        catch (Exception e) { WriteLine(e.GetType().Name); }
    }

    static void Main()
    {
        Target target = null;
        Func<int> function = null;
        Try(() => target.Plain());
        Try(() => target.Run());
        Try(() => ((IRun)target).Run());
        Try(() => target.GetType());
        Try(() => function());
    }
}
