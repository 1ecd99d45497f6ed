using System;
using System.Collections.Concurrent;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;
using static System.Console;

static class Program
{
    static readonly AsyncLocal<string> flowing = new AsyncLocal<string>();

    static async Task<int> Square(int n) { await Task.Delay(n); await Task.Yield(); return n * n; }

    static async Task Run()
    {
        flowing.Value = "flowed";
        WriteLine((await Task.WhenAll(Enumerable.Range(1, 5).Select(Square))).Sum() + " " + flowing.Value);
        try { await Task.Run(() => { throw new FormatException("from a task"); }); }
        catch (FormatException e) { WriteLine(e.Message); }
        try { await Task.Delay(Timeout.Infinite, new CancellationTokenSource(5).Token); }
        catch (TaskCanceledException) { WriteLine("cancelled"); }
    }

    static void Main()
    {
        Run().Wait();
        long sum = 0;
        Parallel.For(0, 1000, i => Interlocked.Add(ref sum, i));
        WriteLine(sum);

        var items = new BlockingCollection<int>(2);
        var consumer = Task.Run(() => items.GetConsumingEnumerable().Sum());
        for (int i = 0; i < 20; i++) items.Add(i);
        items.CompleteAdding();
        WriteLine(consumer.Result);
    }
}
