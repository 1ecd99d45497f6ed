// FailFast ends the program at once, with its message.
// status: 134
// stderr: no way on
try {
    Environment.FailFast("no way on");
} finally {
    Console.WriteLine("finally");
}
