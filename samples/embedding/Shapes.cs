using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Threading.Tasks;

namespace Shapes {
    public class Circle {
        public double Radius { get; set; }

        public Circle(double radius) {
            if (radius < 0) throw new ArgumentException("A radius cannot be negative.");
            Radius = radius;
        }

        public double Area() { return Math.PI * Radius * Radius; }

        public async Task<double> AreaLater() {
            await Task.Delay(10);
            return Area();
        }
    }

    public static class Report {
        [MethodImpl(MethodImplOptions.InternalCall)]
        static extern double FetchRadius(string name);

        [DllImport("__Internal")]
        static extern void print(string line);

        public static void Print(string name) { print($"{name}: {new Circle(FetchRadius(name)).Area():F2}"); }
    }
}
