using System.Text;

string a = "a", b = "b";
Console.WriteLine("{0} {1} {2} {3}", 1, a, 2.5, 'c');
Console.Write("{0}{1}{2}{3}{4}\n", 1, 2, 3, 4, 5);
Console.Out.WriteLine("{3}{2}{1}{0}", 1, 2, 3, 4);
Console.WriteLine(string.Format("{0}-{1}-{2}-{3}", a, b, 3, 4));
Console.WriteLine(string.Join(", ", a, b, "c") + string.Join('/', 1, a, null) + string.Join("|", (object?)null, 2, 3));
Console.WriteLine(string.Concat(a, b, a, b, a) + string.Concat(1, 2, 3, 4, 5));
Console.WriteLine(new StringBuilder().AppendFormat("{0}{1}{2}{3}", 1, 2, 3, 4).AppendJoin(',', a, b).AppendJoin("; ", 1, 2));
Console.WriteLine($"{Path.Combine(a, b, "c", "d", "e")} {Path.Join(a, b)} {Path.Join(a, "", "/c", "d/", "e")}");
Console.WriteLine($"{"a,b;c".Split(',', ';').Length} {"-+x+".Trim('-', '+')} {Sum()} {Sum(1, 2, args.Length)} {Count(a, b)}");

static int Sum(params ReadOnlySpan<int> values)
{
    int total = 0;
    foreach (int value in values) total += value;
    return total;
}
static int Count(params IEnumerable<string> values) => values.Count();
