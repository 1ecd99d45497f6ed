// framework only: .NET has no BeginInvoke
using System;
using System.Threading;
using static System.Console;

static class Program
{
    struct Pair { public string Name; public long Number; }
    delegate Pair Work(Pair pair, string text, ref int count, out string echo, byte small);

    static void Main()
    {
        // Each item waits for all the others, so the pool must grow.
        var arrived = new CountdownEvent(5);
        for (int i = 0; i < 5; i++) ThreadPool.QueueUserWorkItem(_ => { arrived.Signal(); arrived.Wait(); });
        arrived.Wait();

        var done = new AutoResetEvent(false);
        ThreadPool.QueueUserWorkItem(state => {
            WriteLine($"{state} {Thread.CurrentThread.IsThreadPoolThread} {Thread.CurrentThread.IsBackground}");
            done.Set();
        }, "state");
        done.WaitOne();

        int ticks = 0;
        using (new Timer(_ => { if (Interlocked.Increment(ref ticks) == 3) done.Set(); }, null, 1, 5)) done.WaitOne();
        ThreadPool.RegisterWaitForSingleObject(new AutoResetEvent(false), (_, late) => { WriteLine(late); done.Set(); }, null, 5, true);
        done.WaitOne();

        Work work = (Pair pair, string text, ref int count, out string echo, byte small) => {
            GC.Collect();
            count += small;
            echo = text + text;
            return new Pair { Name = pair.Name + "!", Number = pair.Number << 32 };
        };
        int number = 1;
        var call = work.BeginInvoke(new Pair { Name = "n", Number = 3 }, "ab", ref number, out string echoed, 200,
            result => { WriteLine($"{result.AsyncState} {result.IsCompleted}"); done.Set(); }, "callback");
        done.WaitOne();
        var returned = work.EndInvoke(ref number, out echoed, call);
        WriteLine($"{returned.Name} {returned.Number} {number} {echoed}");
        try { work.EndInvoke(ref number, out echoed, call); } catch (InvalidOperationException) { WriteLine("only once"); }

        Action failing = () => { throw new FormatException("carried over"); };
        try { failing.EndInvoke(failing.BeginInvoke(null, null)); } catch (FormatException e) { WriteLine(e.Message); }
    }
}
