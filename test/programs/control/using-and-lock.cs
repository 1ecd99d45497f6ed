using System;
using System.Threading;
using static System.Console;

struct Scope : IDisposable
{
    public string Name;
    public void Dispose() => WriteLine("leave " + Name);
}

static class Program
{
    static void Main()
    {
        var gate = new object();
        using (new Scope { Name = "outer" })
        using (IDisposable boxed = new Scope { Name = "inner" })
            lock (gate) lock (gate) WriteLine(Monitor.IsEntered(gate));
        WriteLine(Monitor.IsEntered(gate));
    }
}
