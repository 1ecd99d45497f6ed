// Prints what differs from one ordinary run to the next.
using System;
using System.Diagnostics;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

static class Chatter
{
    static void Main()
    {
        var watch = Stopwatch.StartNew();
        Console.WriteLine($"{DateTime.UtcNow:yyyy-MM-dd} {Guid.NewGuid()} {new Random().Next()}");
        Task.WaitAll("abc".Select(letter => Task.Run(() => { for (int i = 0; i < 200; i++) Console.Write(letter); })).ToArray());
        Thread.Sleep(TimeSpan.FromHours(5));
        var woken = watch.Elapsed;
        while (watch.Elapsed < woken + TimeSpan.FromTicks(2000)) { }
        Console.WriteLine($"\n{watch.Elapsed.Hours} hours, {watch.ElapsedTicks} ticks");
    }
}
