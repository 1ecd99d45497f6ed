// A synchronized writer lets in one thread at a time, and does its asynchronous work at once.
using System;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;

var inner = new Hesitant { NewLine = "|" };
var writer = TextWriter.Synchronized(inner);
var threads = new[] { "aaa", "aaa" }.Select(text => new Thread(() => writer.WriteLine(text))).ToList();
threads.ForEach(thread => thread.Start());
threads.ForEach(thread => thread.Join());
Console.WriteLine($"{writer.NewLine} {TextWriter.Synchronized(writer) == writer}");
Console.WriteLine(writer.WriteLineAsync("b".AsMemory()).IsCompleted && writer.WriteAsync(['c', 'd'], 1, 1).IsCompleted);
Console.WriteLine(writer.WriteAsync(new StringBuilder("e"), new CancellationToken(true)).IsCanceled);
Console.WriteLine(writer.FlushAsync().IsCompleted && writer.DisposeAsync().IsCompleted);
Console.WriteLine(inner.Text);

class Hesitant : TextWriter
{
    public readonly StringBuilder Text = new();
    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char letter)
    {
        Text.Append(letter);
        Thread.Sleep(1);
    }
}
