using System;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

Console.WriteLine(RuntimeFeature.IsDynamicCodeCompiled);
foreach (string feature in new[] { "IsDynamicCodeCompiled", RuntimeFeature.ByRefFields, RuntimeFeature.PortablePdb, "Other" })
    Console.WriteLine(RuntimeFeature.IsSupported(feature));
var regex = new Regex(@"(?<user>\w+)@(?<host>[a-z]+(\.[a-z]+)*)", RegexOptions.Compiled);
Console.WriteLine(regex.Replace("write to ann@example.org or bob@home", "${host}!${user}"));
