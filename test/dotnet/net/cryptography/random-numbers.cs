// More than the 65,536 bytes that a browser gives at once.
using System;
using System.Linq;
using System.Security.Cryptography;

var bytes = RandomNumberGenerator.GetBytes(70000);
Console.WriteLine(bytes[^4000..].Distinct().Count() > 240);
Console.WriteLine(bytes.AsSpan(0, 32).SequenceEqual(RandomNumberGenerator.GetBytes(32)));
Console.WriteLine(RandomNumberGenerator.GetInt32(5, 8) is >= 5 and < 8);
