using System;
using System.Numerics;
using System.Text;

class Program
{
    const int Limit = 5000;
    const string Shades = " .:-=+*#%@";

    static void Main()
    {
        for (int row = -15; row <= 15; row++)
        {
            var line = new StringBuilder();
            for (int column = -48; column <= 16; column++)
            {
                int steps = Escape(new Complex(column / 24.0, row / 13.0));
                int shade = steps == Limit ? 9 : Math.Min(steps / 3, 8);
                line.Append(Shades[shade]);
            }
            Console.WriteLine(line);
        }
    }

    static int Escape(Complex c)
    {
        int steps = 0;
        for (Complex z = 0; steps < Limit && z.Magnitude <= 2; steps++)
            z = z * z + c;
        return steps;
    }
}
