// No work item is lost or run twice when threads queue and take them at once.
using System;
using System.Linq;
using System.Threading;

const int producers = 4, each = 3000;
long sum = 0;
using var left = new CountdownEvent(producers * each);
var threads = Enumerable.Range(0, producers).Select(_ => new Thread(() =>
{
    for (int i = 1; i <= each; i++)
        ThreadPool.QueueUserWorkItem(n => { Interlocked.Add(ref sum, n); left.Signal(); }, i, false);
})).ToList();
threads.ForEach(thread => thread.Start());
left.Wait();
Console.WriteLine(sum);
