using System;
using System.Linq;
using System.Text.RegularExpressions;

// Which words are commonest in the names of the core library's types?
class Program
{
    static void Main()
    {
        var words =
            from type in typeof(object).Assembly.GetExportedTypes()
            from Match word in Regex.Matches(type.Name, "[A-Z][a-z]+")
            group type by word.Value into uses
            orderby uses.Count() descending, uses.Key
            select (Word: uses.Key, Count: uses.Count());

        foreach (var top in words.Take(15))
            Console.WriteLine($"{top.Word,-12}{top.Count,4} {new string('#', top.Count / 5)}");
    }
}
