using System.Runtime.CompilerServices;

var log = new Log();
int evaluated = 0;
log.Write($"hidden {++evaluated}");
log.Enabled = true;
log.Write($"shown {++evaluated} of {"two"}");
Check(evaluated + 1 == 2);

static void Check(bool value, [CallerArgumentExpression(nameof(value))] string text = "") => Console.WriteLine($"{text}: {value}");

class Log
{
    public bool Enabled;
    public void Write([InterpolatedStringHandlerArgument("")] Message message) => Console.WriteLine(message.Text ?? "off");
}

[InterpolatedStringHandler]
ref struct Message
{
    public string? Text;
    public Message(int length, int holes, Log log, out bool enabled) => enabled = log.Enabled;
    public void AppendLiteral(string text) => Text += text;
    public void AppendFormatted<T>(T value) => Text += $"<{value}>";
}
