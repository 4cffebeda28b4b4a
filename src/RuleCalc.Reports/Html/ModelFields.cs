using RuleCalc.Reports.Templating;
using Scriban.Runtime;

namespace RuleCalc.Reports.Html;

/// <summary>What a template is given for one part, noted field by field. Inside a list, names are ignored.</summary>
internal sealed class ModelFields
{
    private const char Absent = '-';
    private const char Setting = '=';
    private const char Empty = '"';
    private const char Filled = '#';
    private const char ListStart = '[';
    private const char ObjectStart = '{';
    private const char End = '}';

    private readonly HtmlBuffer content = new();
    private readonly StringBuilder settings = new();
    private Field[] fields = new Field[64];
    private char[] kinds = new char[64];
    private int count;

    /// <param name="Value">A setting or a plain text; null for markup.</param>
    private readonly record struct Field(string Name, object? Value, int Start, int End);

    /// <summary>Where the next field's markup is written, before <see cref="Markup"/> names it.</summary>
    public HtmlBuffer Content => content;

    /// <summary>All that a plain template can tell of these fields, apart from the text that it copies.</summary>
    public string Outline => new string(kinds, 0, count) + settings;

    public void Clear()
    {
        count = 0;
        content.Clear();
        settings.Clear();
    }

    public void Number(string name, int number)
    {
        settings.Append(' ').Append(number);
        Add(name, Setting, number);
    }

    public void Flag(string name, bool isSet)
    {
        settings.Append(isSet ? 'y' : 'n');
        Add(name, Setting, isSet);
    }

    public void Text(string name, string? text)
    {
        if (text is not null)
        {
            content.Text(text);
        }

        Add(name, text is null ? Absent : Filled, text);
    }

    /// <summary>Names what has been written to <see cref="Content"/> since the last field.</summary>
    public void Markup(string name, bool isPresent = true) => Add(name, isPresent ? Filled : Absent, null);

    public void OpenList(string name) => Add(name, ListStart, null);

    public void OpenObject() => Add("", ObjectStart, null);

    public void Close() => Add("", End, null);

    public void Fill(Stencil stencil, HtmlBuffer html)
    {
        var holes = stencil.Holes;
        var written = content.Written;
        for (var i = 0; i < holes.Length; i++)
        {
            var field = fields[holes[i]];
            html.Raw(stencil.Before(i)).Raw(written[field.Start..field.End]);
        }

        html.Raw(stencil.Tail);
    }

    /// <param name="withHoles">Whether to give the mark of a stencil's hole in place of each text.</param>
    public ScriptObject ToScript(bool withHoles)
    {
        var at = 0;
        return (ScriptObject)Gather(new ScriptObject(), ref at, withHoles);
    }

    private object Gather(object owner, ref int at, bool withHoles)
    {
        while (at < count && kinds[at++] is not End and var kind)
        {
            var field = fields[at - 1];
            var value = kind switch
            {
                Absent => null,
                ListStart => Gather(new ScriptArray(), ref at, withHoles),
                ObjectStart => Gather(new ScriptObject(), ref at, withHoles),
                Filled when withHoles => new Markup(Stencil.Mark(at - 1)),
                _ => field.Value ?? new Markup(Encoding.UTF8.GetString(content.Written[field.Start..field.End])),
            };
            if (owner is ScriptArray list)
            {
                list.Add(value);
            }
            else
            {
                ((ScriptObject)owner)[field.Name] = value;
            }
        }

        return owner;
    }

    private void Add(string name, char kind, object? value)
    {
        if (count == fields.Length)
        {
            Array.Resize(ref fields, 2 * count);
            Array.Resize(ref kinds, 2 * count);
        }

        var start = count == 0 ? 0 : fields[count - 1].End;
        kinds[count] = kind == Filled && start == content.Length ? Empty : kind;
        fields[count++] = new(name, value, start, content.Length);
    }
}
