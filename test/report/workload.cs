// Raises every kind of event that the log profiler records, on several threads.
using System;
using System.Collections.Generic;
using System.Linq;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Threading;

namespace Shop
{
    class Order
    {
        public string Customer;
        public List<Line> Lines = new List<Line>();
    }

    class Line
    {
        public int Cents;
    }

    class Receipt
    {
        ~Receipt() { }
    }

    class OutOfStockException : Exception { }

    static class Archive
    {
        public static readonly List<Order> Orders = new List<Order>();
    }

    static class Program
    {
        static readonly object Till = new object();

        [MethodImpl(MethodImplOptions.NoInlining)]
        static Order Take(int number)
        {
            var order = new Order { Customer = "customer " + number };
            for (int i = 0; i < 3; i++) order.Lines.Add(new Line { Cents = number * 7919 % 1000 + i });
            return order;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static int Print(Order order)
        {
            var text = new StringBuilder(order.Customer);
            foreach (var line in order.Lines.OrderBy(l => -l.Cents)) text.Append(line.Cents);
            new Receipt();
            return text.ToString().Length;
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static int Forecast(int days) => days < 2 ? days : Forecast(days - 1) + Forecast(days - 2);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void Reserve(int number)
        {
            if (number % 20 == 0) throw new OutOfStockException();
            if (number % 50 == 1) throw new InvalidOperationException();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void Serve(int number)
        {
            var order = Take(number);
            try { Reserve(number); }
            catch (OutOfStockException) { }
            catch (Exception e) when (e is InvalidOperationException) { }
            finally { Archive.Orders.Add(order); }
            Print(order);
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static void Queue()
        {
            var cashier = new Thread(() => { lock (Till) Forecast(10); }) { Name = "Cashier" };
            var impatient = new Thread(() => Monitor.TryEnter(Till, 2)) { Name = "Käufer <b>" };
            lock (Till)
            {
                cashier.Start();
                impatient.Start();
                impatient.Join();
                while ((cashier.ThreadState & ThreadState.WaitSleepJoin) == 0) Thread.Sleep(1);
            }
            cashier.Join();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        static long Audit(int steps)
        {
            long sum = 0;
            for (int i = 1; i < steps; i++) sum += sum % i + i;
            return sum;
        }

        static void CallNamed(string name)
        {
            var method = new DynamicMethod(name, typeof(object), Type.EmptyTypes);
            var il = method.GetILGenerator();
            il.Emit(OpCodes.Newobj, typeof(object).GetConstructor(Type.EmptyTypes));
            il.Emit(OpCodes.Ret);
            ((Func<object>)method.CreateDelegate(typeof(Func<object>)))();
            GC.KeepAlive(method);
        }

        // Arguments: the orders of each of three days, then names for methods to create and call.
        static void Main(string[] args)
        {
            int orders = int.Parse(args[0]);
            for (int day = 0; day < 3; day++)
            {
                for (int number = 0; number < orders; number++) Serve(number);
                GC.Collect(0);
                GC.Collect();
                GC.WaitForPendingFinalizers();
            }
            foreach (GCHandleType type in new[] { GCHandleType.Weak, GCHandleType.Normal, GCHandleType.Pinned })
                GCHandle.Alloc(new byte[20000], type).Free();
            Queue();
            Forecast(15);
            Audit(orders * 50000);
            foreach (var name in args.Skip(1)) CallNamed(name);
        }
    }
}
