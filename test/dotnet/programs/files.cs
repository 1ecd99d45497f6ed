using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using System.Xml.Linq;

string path = Path.GetTempFileName();
try
{
    await File.WriteAllLinesAsync(path, ["b=2", "a=1", "junk"]);
    SortedDictionary<string, int> settings = [];
    using StreamReader reader = new(path);
    while (await reader.ReadLineAsync() is { } line)
        if (Regex.Match(line, @"(\w)=(\d)") is { Success: true, Groups: [_, var key, var value] }) settings[key.Value] = int.Parse(value.Value);
    Console.WriteLine(new XElement("settings", settings.Select(pair => new XAttribute(pair.Key, pair.Value))));
    Console.WriteLine($"{new Stack<int>(settings.Values).Pop()} {new ConcurrentQueue<string>(settings.Keys).Count} {new Queue<int>([4]).Peek()}");
}
finally { File.Delete(path); }
