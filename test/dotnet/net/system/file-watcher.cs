// A watcher reports what happens to files, also in a folder that is made and renamed while it watches.
var root = Directory.CreateTempSubdirectory().FullName;
var events = new System.Collections.Concurrent.BlockingCollection<string>();
using (var watcher = new FileSystemWatcher(root) { IncludeSubdirectories = true }) {
    FileSystemEventHandler note = (_, e) => events.Add($"{e.ChangeType} {e.Name}");
    watcher.Created += note;
    watcher.Changed += note;
    watcher.Deleted += note;
    watcher.Renamed += (_, e) => events.Add($"Renamed {e.OldName} {e.Name}");
    watcher.EnableRaisingEvents = true;
    Step(() => Directory.CreateDirectory($"{root}/d"));
    Step(() => new FileStream($"{root}/d/a", FileMode.CreateNew).Close());
    Step(() => File.AppendAllText($"{root}/d/a", "text"));
    Step(() => Directory.Move($"{root}/d", $"{root}/e"));
    Step(() => File.Move($"{root}/e/a", $"{root}/b"));
    Step(() => File.Delete($"{root}/b"));
}
Directory.Delete(root, true);

void Step(Action action) {
    action();
    Console.WriteLine(events.TryTake(out var text, 5000) ? text : "nothing");
}
