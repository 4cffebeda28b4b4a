using RuleCalc.Core.Evaluation;
using RuleCalc.Core.Plan;
using RuleCalc.Core.Plan.Nodes;
using RuleCalc.Core.Tracing;
using RuleCalc.Reports.Document;

namespace RuleCalc.Reports.Html;

/// <summary>The data behind the page's click-to-trace: every node that can be clicked, and all that those lead back to.</summary>
internal sealed class TraceData(Annex annex)
{
    private readonly SlotTable<int> cellNumbers = new();
    private readonly Dictionary<TraceNode, int> otherNumbers = [];
    private readonly Queue<Numbered> waiting = [];
    private readonly TraceDefinitions definitions = new(annex);
    private readonly HtmlBuffer nodes = new();
    private int count;

    /// <param name="Node">Null for a cell, whose node is made only if it is unlike any before it.</param>
    private sealed record Numbered(Cell Cell, TraceNode? Node);

    public int NumberOf(Cell cell)
    {
        if (cell.Variable.Role == Role.Check)
        {
            return NumberOf(annex.Tracer.Of(cell));
        }

        // Kept one higher, so that zero is a cell not met yet.
        var slots = cellNumbers.Of(cell.Frame);
        return (slots[cell.Variable.Slot] is > 0 and var known ? known : slots[cell.Variable.Slot] = Add(new(cell, null)) + 1) - 1;
    }

    public int NumberOf(TraceNode node) =>
        node.Cell is { } cell ? NumberOf(cell)
        : otherNumbers.TryGetValue(node, out var known) ? known
        : otherNumbers[node] = Add(new(default, node));

    /// <summary>Describes the nodes numbered so far, while their values are at hand: [definition, element, value, the nodes it uses…].</summary>
    public void Settle()
    {
        while (waiting.TryDequeue(out var next))
        {
            nodes.Raw(nodes.Length == 0 ? "["u8 : ",["u8);
            if (next.Node is null && definitions.SharedBy(next.Cell) is { } shared)
            {
                Describe(shared.Number, next.Cell.Frame.Run.Id, annex.Numbers.Text(next.Cell));
                var frame = shared.IsInCaller ? next.Cell.Frame.Parent! : next.Cell.Frame;
                for (var i = 0; i < shared.Reads.Length; i++)
                {
                    if (shared.Reads[i] is LocalRead || !RepeatsAnEarlier(shared.Reads, i, frame))
                    {
                        nodes.Raw(","u8).Number(NumberOf(shared.Reads[i].Locate(frame)));
                    }
                }
            }
            else
            {
                var node = next.Node ?? annex.Tracer.Of(next.Cell);
                Describe(definitions.NumberOf(node), node.Element, ValueOf(node));
                foreach (var used in node.Uses)
                {
                    nodes.Raw(","u8).Number(NumberOf(used));
                }
            }

            nodes.Raw("]"u8);
        }
    }

    public void Write(HtmlBuffer html)
    {
        Settle();
        html.Raw("{\"nodes\":["u8).Raw(nodes.Written).Raw("],\"definitions\":"u8);
        definitions.Write(html);
        html.Raw(",\"words\":"u8);
        ScriptJson.WriteObject(html, annex.Words.Under("trace_"));
        html.Raw("}"u8);
    }

    /// <summary>Two names that lead out of a frame may end at one cell.</summary>
    private static bool RepeatsAnEarlier(Read[] reads, int at, Frame frame) => Array.FindIndex(reads, read => read.Locate(frame) == reads[at].Locate(frame)) < at;

    private int Add(Numbered numbered)
    {
        waiting.Enqueue(numbered);
        return count++;
    }

    private void Describe(int definition, string element, string value)
    {
        ScriptJson.WriteText(nodes.Number(definition).Raw(","u8), element);
        ScriptJson.WriteText(nodes.Raw(","u8), value);
    }

    private string ValueOf(TraceNode node) =>
        node switch
        {
            { Check: { } check } => annex.Words.Verdict(check.Status)
                + (check.Utilisation is { } ratio ? $" (η = {annex.Numbers.Utilisation(ratio)})" : ""),
            { Kind: TraceKind.Function } => "",
            _ => annex.Numbers.Text(node.Value, node.Type, node.Cell?.Variable, node.Typed),
        };
}
