using System;
using System.Collections.Generic;
using System.IO;
using System.Xml.Serialization;

var serializer = new XmlSerializer(typeof(Order));
var writer = new StringWriter();
serializer.Serialize(writer, new Order { Id = 7, Day = DayOfWeek.Friday, Items = ["tea", "milk"] });
Console.WriteLine(writer);
var order = (Order)serializer.Deserialize(new StringReader(writer.ToString()));
Console.WriteLine($"{order.Id} {order.Day} {string.Join('+', order.Items)}");

public class Order
{
    [XmlAttribute] public int Id { get; set; }
    public DayOfWeek? Day { get; set; }
    public List<string> Items { get; set; }
}
