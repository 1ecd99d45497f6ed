// Timers fire in the pool, and one that is pending does not keep the program alive.
using System;
using System.Threading;
using System.Threading.Tasks;

using var periodic = new PeriodicTimer(TimeSpan.FromMilliseconds(2));
for (int i = 0; i < 3; i++) Console.WriteLine(await periodic.WaitForNextTickAsync());

using var source = new CancellationTokenSource(5);
await Task.Delay(Timeout.Infinite, source.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
Console.WriteLine(source.IsCancellationRequested);

// A callback that blocks does not hold up a later timer.
using var second = new ManualResetEventSlim();
var first = new TaskCompletionSource<bool>();
using var blocking = new Timer(_ => { second.Wait(); first.SetResult(Thread.CurrentThread.IsThreadPoolThread); }, null, 1, -1);
using var releasing = new Timer(_ => second.Set(), null, 20, -1);
Console.WriteLine(await first.Task);
_ = Task.Delay(TimeSpan.FromHours(1));
