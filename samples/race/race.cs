// Two threads withdraw from one account. Nothing keeps the check and the withdrawal together, so both may succeed.
// Nearly every run passes. `cilvm --deterministic=SEED race.exe` fails under some seeds, and under those every time.
using System;
using System.Threading;

class Account
{
    public int Balance { get; private set; } = 100;

    public void Withdraw(int amount)
    {
        if (Balance < amount) return;
        int fee = 0;
        for (int rest = amount; rest > 0; rest -= 10) fee++;
        Balance -= amount + fee;
    }
}

static class Race
{
    static int Main()
    {
        var account = new Account();
        var gate = new ManualResetEvent(false);
        ThreadStart withdraw = () => { gate.WaitOne(); account.Withdraw(80); };
        Thread first = new Thread(withdraw), second = new Thread(withdraw);
        first.Start();
        second.Start();
        Thread.Sleep(10);
        gate.Set();
        first.Join();
        second.Join();
        Console.WriteLine(account.Balance < 0 ? $"overdrawn: {account.Balance}" : $"balance: {account.Balance}");
        return account.Balance < 0 ? 1 : 0;
    }
}
