// Parallel and PLINQ use several threads when they are asked to.
using System;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

using var both = new Barrier(2);
Parallel.Invoke(() => both.SignalAndWait(), () => both.SignalAndWait());
long sum = 0;
Parallel.For(0, 1000, i => Interlocked.Add(ref sum, i));
await Parallel.ForEachAsync(Enumerable.Range(0, 20), async (i, _) => { await Task.Yield(); Interlocked.Add(ref sum, i); });
Console.WriteLine(sum);
var squares = Enumerable.Range(1, 8).AsParallel().AsOrdered().WithDegreeOfParallelism(3).Select(n => n * n);
Console.WriteLine(string.Join(" ", squares));
