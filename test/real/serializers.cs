// Writes one object graph with each of three serializers, and reads it back.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Runtime.Serialization;
using System.Runtime.Serialization.Formatters.Binary;
using System.Xml.Serialization;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

[Flags] public enum Handling { None, Fragile, Cold, Upright = 4 }

[Serializable] public struct Size { public float Width, Height; }

[Serializable, XmlInclude(typeof(Gift))]
public class Line
{
    [XmlAttribute] public string Product { get; set; }
    public decimal Price;
    public int? Count;
    public override string ToString() => $"{Product} {Price} {Count}";
}

[Serializable]
public class Gift : Line
{
    public string Note;
    public override string ToString() => $"{base.ToString()} ({Note})";
}

[Serializable]
public class Order
{
    public Guid Id;
    public DateTime Placed;
    public Handling Handling;
    public Size Size;
    public long Serial;
    public byte[] Signature;
    [JsonProperty("items"), XmlArray("items")] public List<Line> Lines;
    [XmlIgnore] public Dictionary<string, double[]> Readings;
    [XmlIgnore] public Order Parent;
    [NonSerialized, XmlIgnore, JsonIgnore] public bool Restored;

    [OnDeserialized] void Restore(StreamingContext context) { Restored = true; }

    public override string ToString() =>
        $"{Id} {Placed:o} {Handling} {Size.Width}x{Size.Height} {Serial} {BitConverter.ToString(Signature)} " +
        $"[{string.Join("; ", Lines)}] {Readings?["heat"].Sum()} {Parent == this} {Restored}";
}

class Program
{
    static Order ThroughJson(Order order)
    {
        var settings = new JsonSerializerSettings { TypeNameHandling = TypeNameHandling.Auto, PreserveReferencesHandling = PreserveReferencesHandling.Objects };
        string text = JsonConvert.SerializeObject(order, Formatting.Indented, settings);
        File.WriteAllText("order.json", text);
        Console.WriteLine(JObject.Parse(text).SelectToken("items[1].Note"));
        return JsonConvert.DeserializeObject<Order>(text, settings);
    }

    static Order ThroughFile(string name, Action<Stream> write, Func<Stream, object> read)
    {
        using (var file = File.Create(name)) write(file);
        using (var file = File.OpenRead(name)) return (Order)read(file);
    }

    static Order ThroughXml(Order order)
    {
        var xml = new XmlSerializer(typeof(Order));
        return ThroughFile("order.xml", file => xml.Serialize(file, order), xml.Deserialize);
    }

    static Order ThroughBinary(Order order)
    {
        var binary = new BinaryFormatter();
        return ThroughFile("order.binary", file => binary.Serialize(file, order), binary.Deserialize);
    }

    static void Main()
    {
        var order = new Order {
            Id = new Guid("0f8fad5b-d9cb-469f-a165-70867728950e"),
            Placed = new DateTime(2020, 2, 29, 23, 59, 1, 250, DateTimeKind.Utc),
            Handling = Handling.Fragile | Handling.Upright,
            Size = new Size { Width = 1.5f, Height = 0.25f },
            Serial = long.MinValue,
            Signature = new byte[] { 0, 127, 255 },
            Lines = new List<Line> { new Line { Product = "thé <vert>", Price = 4.50m, Count = 2 }, new Gift { Product = "cup", Note = "\"enjoy\" & 😀" } },
            Readings = new Dictionary<string, double[]> { ["heat"] = new[] { 0.1, 1e21 } },
        };
        order.Parent = order;
        Console.WriteLine(ThroughJson(order));
        Console.WriteLine(ThroughXml(order));
        Console.WriteLine(ThroughBinary(order));
    }
}
