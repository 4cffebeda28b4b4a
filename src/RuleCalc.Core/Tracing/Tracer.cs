using RuleCalc.Core.Evaluation;
using RuleCalc.Core.Formulas;
using RuleCalc.Core.Plan;
using RuleCalc.Core.Plan.Nodes;
using RuleCalc.Core.Plan.Steps;

namespace RuleCalc.Core.Tracing;

/// <summary>Makes trace nodes from the record of a run, one for each thing however often it is asked for.</summary>
internal sealed class Tracer
{
    private readonly SlotTable<TraceNode> cells = new();
    private readonly Dictionary<Name, TraceNode> others = [];
    private readonly Dictionary<Expr, string> texts = new(ReferenceEqualityComparer.Instance);

    private sealed record Name(TraceKind Kind, string Element, string Id);

    public TraceNode Of(Cell cell)
    {
        if (cell.Variable.Role == Role.Check)
        {
            var check = CheckCollector.Under(cell.Frame).First(each => each.Step.Variable == cell.Variable && each.Frame == cell.Frame);
            return Of(check, cell.Frame.Run.Id);
        }

        return cells.Of(cell.Frame)[cell.Variable.Slot] ??= Describe(cell);
    }

    public TraceNode Of(CheckResult check, string element) => Once(TraceKind.Check, element, check.Id, () =>
        {
            var (step, frame) = (check.Step, check.Frame);
            var outright = check.Status == Status.Fail && step.FailWhen?.EvaluateOrAbsent(frame!) == 1;
            var condition = outright ? step.FailWhen : check.SkippedBy?.When;
            Node?[] computed = check.Status == Status.Skipped || outright ? [condition] : [step.Require, step.Utilisation, step.FailWhen, step.When];
            var computedIn = check.Status == Status.Skipped ? check.SkippedIn : frame;
            return new(TraceKind.Check, element, check.Id, step.Require.Syntax.Span, () => computedIn is null ? [] : UsedBy(computedIn, computed))
            {
                Title = check.Title,
                Formula = Text(step.Require),
                Condition = condition is null ? null : Text(condition),
                Citation = check.Citation,
                Rule = check.Rule.File,
                Check = check,
            };
        });

    private static IEnumerable<Cell> InputsOf(Frame frame) =>
        frame
            .Block.Inputs.SelectMany(input => input.List is null ? [frame[input.Variable!]] : frame.ItemsOf(input.List).SelectMany(InputsOf))
            .Where(cell => cell.HasValue);

    private string Text(Node node) => texts.TryGetValue(node.Syntax, out var known) ? known : texts[node.Syntax] = FormulaText.Write(node.Syntax);

    private TraceNode Describe(Cell cell)
    {
        var (frame, step, given) = (cell.Frame, cell.Step, cell.Given);
        var kernel = given is null && frame.Block.Rule!.IsKernel ? (frame.Step is null ? frame.Parent! : frame) : null;
        var (formula, computedIn) = cell.Definition ?? (null!, frame);
        var taken = (step as LetStep)?.CaseIn(frame);
        IEnumerable<TraceNode> Uses() =>
            step switch
            {
                _ when kernel is not null => InputsOf(kernel).Select(Of),
                SolveStep solve => UsedBy(frame, solve.Equation, solve.From, solve.To),
                LetStep let => UsedBy(frame, [formula, .. let.Cases.TakeWhile(each => each != taken).Select(each => each.When), taken!.When]),
                _ => given?.CopiedFrom is { } source ? [Of(source)] : UsedBy(computedIn, formula),
            };

        var span = given?.Span ?? formula?.Syntax.Span ?? kernel?.Step!.Span ?? cell.Variable.Span;
        var isInRule = given is null || given.Origin is Origin.Default or Origin.Argument;
        return new(cell.Variable.Input is null ? TraceKind.Value : TraceKind.Input, frame.Run.Id, cell.Id, span, Uses)
        {
            Title = cell.Title,
            Value = cell.Value,
            Type = cell.Variable.Type,
            Typed = cell.Typed,
            Formula =
                kernel is not null ? $"kernel {frame.Block.Rule!.Id}"
                : step is SolveStep solved ? Text(solved.Equation)
                : formula is null ? null
                : Text(formula),
            Condition = taken?.When is { } when ? Text(when) : null,
            Citation = kernel is not null ? kernel.Step!.CitationIn(kernel.Parent) : step?.CitationIn(frame),
            Rule = isInRule ? (kernel?.Parent ?? computedIn).Block.Rule?.File : null,
            Origin = given?.Origin,
            Cell = cell,
            IsHandedOn =
                given?.CopiedFrom is not null
                || (
                    cell.HasValue
                    && formula is Read { Reference.Variable.Role: not Role.Counter } read
                    && taken?.When is null
                    && read.Locate(computedIn).HasValue
                ),
        };
    }

    private IEnumerable<TraceNode> UsedBy(Frame frame, params Node?[] formulas)
    {
        foreach (var term in formulas.OfType<Node>().SelectMany(formula => Term.Of(formula, frame).SelfAndParts()))
        {
            if (term.Cell is { Variable.Role: not Role.Counter } cell)
            {
                yield return Of(cell);
            }

            foreach (var hit in term.Hits ?? [])
            {
                yield return Of((TableRead)term.Node!, hit.Row, frame);
            }

            if (term is { Node: FunctionCall call, Body: not null })
            {
                yield return Of(call.Function, frame);
            }
        }
    }

    private TraceNode Of(TableRead read, LookupRow row, Frame frame)
    {
        var (table, column) = (read.Table, read.Table.Columns[read.Column]);
        var id = frame.Prefix + table.CellName(row, read.Column);
        return Once(TraceKind.Table, frame.Run.Id, id, () => new(TraceKind.Table, frame.Run.Id, id, row.Span, () => [])
        {
            Title = table.Title,
            Value = row.Values[read.Column],
            Type = column.Type,
            Typed = row.Typed[read.Column],
            Citation = table.Citation,
            Rule = table.File,
        });
    }

    private TraceNode Of(Function function, Frame frame) => Once(TraceKind.Function, frame.Run.Id, frame.Prefix + function.Name, () => new(
                TraceKind.Function,
                frame.Run.Id,
                frame.Prefix + function.Name,
                function.Body.Span,
                () => []
            )
    {
        Title = function.Step!.Title,
        Formula = $"{function.Name}({string.Join(", ", function.Parameters)}) = {FormulaText.Write(function.Body)}",
        Citation = function.Step.CitationIn(null),
        Rule = function.Rule!.File,
    });

    private TraceNode Once(TraceKind kind, string element, string id, Func<TraceNode> make) =>
        new Name(kind, element, id) is var name && others.TryGetValue(name, out var known) ? known : others[name] = make();
}
