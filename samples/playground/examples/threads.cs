using System;
using System.Collections.Concurrent;
using System.Linq;
using System.Threading;

class Program
{
    const int Block = 250000;

    static void Main()
    {
        // Workers block on this queue until there is work.
        var work = new BlockingCollection<int>(2);
        var workers = new[] { "Red", "Green", "Blue" }
            .Select(name => new Thread(() => Work(work)) { Name = name })
            .ToList();
        workers.ForEach(worker => worker.Start());

        for (int i = 0; i < 9; i++)
        {
            work.Add(i * Block);
            Thread.Sleep(50);
        }
        work.CompleteAdding();
        workers.ForEach(worker => worker.Join());
        Console.WriteLine("Done. Now look at the flame graph.");
    }

    static void Work(BlockingCollection<int> work)
    {
        foreach (int start in work.GetConsumingEnumerable())
        {
            int primes = Enumerable.Range(start, Block).Count(IsPrime);
            string name = Thread.CurrentThread.Name;
            Console.WriteLine($"{name,-5} found {primes} primes from {start}");
        }
    }

    static bool IsPrime(int n)
    {
        for (int d = 2; d * d <= n; d++)
            if (n % d == 0) return false;
        return n > 1;
    }
}
