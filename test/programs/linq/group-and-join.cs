using System;
using System.Linq;
using static System.Console;

static class Program
{
    static void Main()
    {
        var people = new[] { "Ann", "Bob", "Cleo", "Dave", "Eve" }.Select((name, i) => new { Name = name, Team = i % 2 });
        var teams = new[] { new { Id = 0, Color = "red" }, new { Id = 1, Color = "blue" } };
        var query = from person in people
                    join team in teams on person.Team equals team.Id
                    orderby person.Name.Length descending, person.Team
                    group person.Name by new { team.Color };
        foreach (var names in query) WriteLine(names.Key + " " + string.Join(",", names));
    }
}
