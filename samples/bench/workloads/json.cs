// Newtonsoft.Json writes a large document, reads it back into objects and queries it as a tree.
using System;
using System.Collections.Generic;
using System.Linq;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

public class Line { public string Product { get; set; } public int Count { get; set; } public decimal Price { get; set; } }

public class Order
{
    public long Id { get; set; }
    public string Customer { get; set; }
    public DateTime Placed { get; set; }
    public double? Weight { get; set; }
    public List<Line> Lines { get; set; }
    public Dictionary<string, bool> Flags { get; set; }
}

static class Json
{
    static Order MakeOrder(int i) => new Order
    {
        Id = i * 1000003L,
        Customer = "Customer \"" + i % 997 + "\"",
        Placed = new DateTime(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc).AddMinutes(i * 37),
        Weight = i % 3 == 0 ? (double?)null : i / 8.0,
        Lines = Enumerable.Range(0, i % 5 + 1).Select(n => new Line { Product = "p" + i * n % 101, Count = n + 1, Price = i % 500 / 4m }).ToList(),
        Flags = new Dictionary<string, bool> { ["paid"] = i % 2 == 0, ["gift"] = i % 7 == 0 },
    };

    static void Main(string[] args)
    {
        List<Order> orders = Enumerable.Range(0, 1000 * int.Parse(args[0])).Select(MakeOrder).ToList();
        string text = JsonConvert.SerializeObject(orders, Formatting.Indented);
        Console.WriteLine(text.Length);
        Console.WriteLine(JsonConvert.DeserializeObject<List<Order>>(text).Sum(order => order.Lines.Sum(line => line.Count * line.Price)));
        Console.WriteLine(JArray.Parse(text).Count(order => (bool)order["Flags"]["gift"]));
    }
}
