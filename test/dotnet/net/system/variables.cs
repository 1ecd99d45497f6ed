// A variable may be empty, and the list of all follows each change.
Environment.SetEnvironmentVariable("CILVM_TEST", "é=1");
Console.WriteLine(Environment.GetEnvironmentVariables()["CILVM_TEST"] + Environment.ExpandEnvironmentVariables(" %CILVM_TEST%"));
Environment.SetEnvironmentVariable("CILVM_TEST", "");
Console.WriteLine($"[{Environment.GetEnvironmentVariable("CILVM_TEST") ?? "unset"}]");
Environment.SetEnvironmentVariable("CILVM_TEST", null);
Console.WriteLine($"{Environment.GetEnvironmentVariables().Contains("CILVM_TEST")} {Environment.GetEnvironmentVariable("toString") is null}");
