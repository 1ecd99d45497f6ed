// Ten work items that wait for each other can end only if the pool adds workers.
using System;
using System.Linq;
using System.Threading;
using System.Threading.Tasks;

ThreadPool.SetMinThreads(8, 1);
using var arrived = new CountdownEvent(10);
var tasks = Enumerable.Range(0, 10).Select(_ => Task.Run(() =>
{
    arrived.Signal();
    arrived.Wait();
    return Thread.CurrentThread.IsThreadPoolThread && Thread.CurrentThread.IsBackground;
})).ToArray();
Console.WriteLine(Task.WhenAll(tasks).Result.All(isPooled => isPooled));
Console.WriteLine(ThreadPool.ThreadCount > 1);
Console.WriteLine(SpinWait.SpinUntil(() => ThreadPool.CompletedWorkItemCount >= 10, 5000));
Console.WriteLine(await Task.Run(() => Thread.CurrentThread.Name));
await Task.Delay(5);
Console.WriteLine(Thread.CurrentThread.IsThreadPoolThread);
Console.WriteLine(await Task.Factory.StartNew(
    () => $"{Thread.CurrentThread.IsThreadPoolThread} {Thread.CurrentThread.IsBackground} {Thread.CurrentThread.Name}",
    TaskCreationOptions.LongRunning));
