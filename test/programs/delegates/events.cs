using System;
using static System.Console;

class Button
{
    public event EventHandler<string> Clicked;
    public void Click(string how) => Clicked?.Invoke(this, how);
}

static class Program
{
    static void Log(object sender, string how) => WriteLine(sender + " " + how);

    static void Main()
    {
        var button = new Button();
        button.Click("unheard");
        button.Clicked += Log;
        button.Click("once");
        button.Clicked -= Log;
        button.Click("unheard");
    }
}
