// All four forms work, and half a surrogate pair is refused.
using System;
using System.Text;

foreach (var form in Enum.GetValues<NormalizationForm>())
    Console.WriteLine($"{Uri.EscapeDataString("ﬁé".Normalize(form))} {"ﬁé".IsNormalized(form)}");
try { "\ud800".Normalize(); }
catch (ArgumentException error) { Console.WriteLine(error.ParamName); }
