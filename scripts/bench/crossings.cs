using System.Runtime.CompilerServices;

public static class Crossings {
    public static int Add(int a, int b) { return a + b; }

    [MethodImpl(MethodImplOptions.InternalCall)]
    static extern int HostAdd(int a, int b);

    public static int CallHost(int times) {
        int sum = 0;
        for (int i = 0; i < times; i++) sum = HostAdd(sum, 1);
        return sum;
    }

    public static string Name(int i) { return i.ToString(); }
}
