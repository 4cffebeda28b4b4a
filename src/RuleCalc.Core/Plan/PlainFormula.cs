using RuleCalc.Core.Formulas;
using RuleCalc.Core.Plan.Nodes;

namespace RuleCalc.Core.Plan;

/// <summary>A formula that reads the same names and does the same operations in every run: it has no branch, list, table or own function.</summary>
internal sealed class PlainFormula
{
    private readonly List<Read> reads = [];
    private readonly List<Addition> sums = [];

    private PlainFormula() { }

    /// <summary>Each name once, in the order written.</summary>
    public Read[] Reads { get; private set; } = [];

    public Addition[] Sums { get; private set; } = [];

    public static PlainFormula? Of(Node formula)
    {
        var plain = new PlainFormula();
        if (!plain.Take(formula))
        {
            return null;
        }

        (plain.Reads, plain.Sums) = (plain.reads.ToArray(), plain.sums.ToArray());
        return plain;
    }

    private bool Take(Node node)
    {
        if (node is Read { Syntax: NameExpr name, Reference: { Each: null, Variable.Role: not (Role.Counter or Role.Parameter) } } read)
        {
            if (!reads.Exists(known => ((NameExpr)known.Syntax).Name == name.Name))
            {
                reads.Add(read);
            }

            return true;
        }

        if (node is Addition sum)
        {
            sums.Add(sum);
        }

        return node is Constant or Negation or Addition or Multiplication or Power or MathCall or Extreme or Comparison
            && Array.TrueForAll(node.Operands, Take);
    }
}
