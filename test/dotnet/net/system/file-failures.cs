// Each way in which a file operation fails has its exception and its text.
var root = Directory.CreateTempSubdirectory().FullName;
Directory.SetCurrentDirectory(root);
root = Directory.GetCurrentDirectory();
File.WriteAllText("a", "text");
File.WriteAllText("b", "");
Directory.CreateDirectory("d/e");
Try("missing file", () => File.ReadAllText("none"));
Try("missing folder", () => File.WriteAllText("none/x", ""));
Try("exists", () => new FileStream("a", FileMode.CreateNew));
Try("folder as file", () => File.OpenRead("d"));
Try("file as folder", () => Directory.CreateDirectory("a"));
Try("slash after a file", () => File.ReadAllText("a/"));
Try("list missing", () => Directory.GetFiles("none"));
Try("not empty", () => Directory.Delete("d"));
Try("delete missing", () => File.Delete("none"));
Try("delete folder", () => File.Delete("d"));
Try("copy over", () => File.Copy("a", "b"));
Try("move over", () => File.Move("a", "b"));
Try("long name", () => File.WriteAllText(new string('n', 300), ""));
Try("enter missing", () => Directory.SetCurrentDirectory("none"));
using (File.OpenRead("a")) {
    Try("two readers", () => File.OpenRead("a").Close());
    Try("writer beside reader", () => File.WriteAllText("a", ""));
    Try("exclusive beside reader", () => File.OpenWrite("a").Close());
}
using (File.OpenWrite("a")) Try("reader beside exclusive", () => File.OpenRead("a").Close());
Console.WriteLine(System.Runtime.InteropServices.Marshal.GetPInvokeErrorMessage(110));
Directory.SetCurrentDirectory("/");
Directory.Delete(root, true);

void Try(string what, Action action) {
    try {
        action();
        Console.WriteLine($"{what}: done");
    } catch (Exception e) {
        Console.WriteLine($"{what}: {e.GetType().Name} {e.Message.Replace(root, "ROOT")}");
    }
}
