// WaitAny takes one signal, and WaitAll takes all or none.
using System;
using System.Threading;

var auto = new AutoResetEvent(false);
var semaphore = new Semaphore(1, 1);
WaitHandle[] both = [auto, semaphore];
Console.WriteLine($"{WaitHandle.WaitAll(both, 2)} {WaitHandle.WaitAny(both)} {WaitHandle.WaitAny(both, 2)}");
new Thread(() => { auto.Set(); Thread.Sleep(2); semaphore.Release(); }).Start();
Console.WriteLine($"{WaitHandle.WaitAll(both)} {auto.WaitOne(0)} {semaphore.WaitOne(0)}");
new Thread(() => { auto.WaitOne(); semaphore.Release(); }).Start();
Console.WriteLine(WaitHandle.SignalAndWait(auto, semaphore));
