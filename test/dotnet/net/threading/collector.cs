// What a program can ask of the collector.
using System;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Threading;
using System.Threading.Tasks;

static void OnAnotherThread(Action action)
{
    var thread = new Thread(() => action());
    thread.Start();
    thread.Join();
}

var key = new object();
var table = new ConditionalWeakTable<object, object>();
WeakReference kept = null, lost = null;
DependentHandle handle = default;
TaskScheduler.UnobservedTaskException += (_, e) => Console.WriteLine(e.Exception.InnerException.Message);
OnAnotherThread(() =>
{
    kept = new WeakReference(table.GetValue(key, _ => new object()));
    lost = new WeakReference(table.GetValue(new object(), owner => new[] { owner }));
    handle = new DependentHandle(new object(), "dependent");
    Task.FromException(new Exception("unobserved"));
});
int majors = GC.CollectionCount(2);
GC.Collect();
GC.WaitForPendingFinalizers();
GC.Collect();
Console.WriteLine($"{kept.IsAlive} {lost.IsAlive} {handle.Target == null} {GC.CollectionCount(2) > majors}");
Console.WriteLine($"{GC.MaxGeneration} {GC.GetGeneration(GC.AllocateArray<byte>(16, pinned: true))}");
Console.WriteLine($"{GC.GetGCMemoryInfo(GCKind.Any).HeapSizeBytes > 0} {GC.GetTotalAllocatedBytes() > 0}");
GC.AddMemoryPressure(1000);
GC.RemoveMemoryPressure(1000);
GCSettings.LatencyMode = GCLatencyMode.LowLatency;
Console.WriteLine(GCSettings.LatencyMode);
GC.KeepAlive(key);
GC.KeepAlive(table);
