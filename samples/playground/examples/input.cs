using System;

class Program
{
    static void Main()
    {
        int secret = new Random().Next(1, 101);
        Console.Write("Guess my number, from 1 to 100: ");
        for (string line; (line = Console.ReadLine()) != null; )
        {
            if (!int.TryParse(line, out int guess))
                Console.Write("A whole number, please: ");
            else if (guess != secret)
                Console.Write(guess < secret ? "Higher: " : "Lower: ");
            else
                break;
        }
        Console.WriteLine($"It was {secret}.");
    }
}
