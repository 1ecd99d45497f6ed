// An EventListener hears an EventSource in the same process.
using System;
using System.Diagnostics.Tracing;
using System.Threading;

using var source = new Shop();
using var listener = new Printer();
source.Sold("unheard", 1);
listener.EnableEvents(source, EventLevel.Informational);
source.Sold("pear", 3);

var activity = Guid.NewGuid();
EventSource.SetCurrentThreadActivityId(activity);
Console.WriteLine(EventSource.CurrentThreadActivityId == activity);
new Thread(() => Console.WriteLine(EventSource.CurrentThreadActivityId)).Start();

[EventSource(Name = "Shop")]
sealed class Shop : EventSource
{
    [Event(1)]
    public void Sold(string item, int count) => WriteEvent(1, item, count);
}

sealed class Printer : EventListener
{
    protected override void OnEventWritten(EventWrittenEventArgs e) =>
        Console.WriteLine($"{e.EventName} {string.Join(" ", e.Payload)}");
}
