using System;
using static System.Console;

class Tree { public Tree Left, Right, Parent; }

static class Program
{
    static Tree Build(Tree parent, int depth)
    {
        var tree = new Tree { Parent = parent };
        if (depth > 0) { tree.Left = Build(tree, depth - 1); tree.Right = Build(tree, depth - 1); }
        return tree;
    }
    static int Count(Tree tree, Tree parent) => tree == null || tree.Parent != parent ? 0 : 1 + Count(tree.Left, tree) + Count(tree.Right, tree);

    static void Main()
    {
        Tree kept = Build(null, 9);
        for (int i = 0; i < 4; i++) { Build(null, 8); GC.Collect(i % 2); }
        WriteLine(Count(kept, null));
    }
}
