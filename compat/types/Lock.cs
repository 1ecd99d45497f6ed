namespace System.Threading
{
    /// <summary>A `lock` statement on one of these calls EnterScope.</summary>
    public sealed class Lock
    {
        readonly object monitor = new object();

        public bool IsHeldByCurrentThread => Monitor.IsEntered(monitor);
        public void Enter() => Monitor.Enter(monitor);
        public bool TryEnter() => Monitor.TryEnter(monitor);
        public bool TryEnter(int millisecondsTimeout) => Monitor.TryEnter(monitor, millisecondsTimeout);
        public bool TryEnter(TimeSpan timeout) => Monitor.TryEnter(monitor, timeout);
        public void Exit() => Monitor.Exit(monitor);

        public Scope EnterScope()
        {
            Enter();
            return new Scope { held = this };
        }

        public struct Scope
        {
            internal Lock held;

            public void Dispose()
            {
                held?.Exit();
                held = null;
            }
        }
    }
}
