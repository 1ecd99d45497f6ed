using System.Runtime.CompilerServices;
using System.Threading;

class Fork { }
class Knife { }

static class Dinner
{
    static readonly Barrier bothSeated = new Barrier(2);

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Eat(object first, object second)
    {
        lock (first) { bothSeated.SignalAndWait(); lock (second) { } }
    }

    static void Main()
    {
        object fork = new Fork(), knife = new Knife();
        ThreadPool.QueueUserWorkItem(_ => { });
        new Thread(() => Eat(knife, fork)) { Name = "guest" }.Start();
        Eat(fork, knife);
    }
}
