using RuleCalc.Reports.Templating;

namespace RuleCalc.Reports.Html;

/// <summary>JSON to stand inside a script element, which no text in it can close.</summary>
internal static class ScriptJson
{
    public static void WriteText(HtmlBuffer html, string text)
    {
        var plain = 0;
        while (plain < text.Length && !NeedsEscape(text[plain]))
        {
            plain++;
        }

        html.Raw("\""u8).Text(plain == text.Length ? text : Escaped(text)).Raw("\""u8);
    }

    /// <summary>Writes the members that have a value.</summary>
    /// <param name="members">Each name followed by its value.</param>
    public static void WriteObject(HtmlBuffer html, params string?[] members)
    {
        var start = html.Raw("{"u8).Length;
        for (var i = 0; i < members.Length; i += 2)
        {
            if (members[i + 1] is { } value)
            {
                WriteText(html.Raw(html.Length == start ? ""u8 : ","u8), members[i]!);
                WriteText(html.Raw(":"u8), value);
            }
        }

        html.Raw("}"u8);
    }

    private static bool NeedsEscape(char c) => c is < ' ' or '\\' || Markup.NeedsEscape(c);

    private static string Escaped(string text)
    {
        var escaped = new StringBuilder();
        foreach (var c in text)
        {
            _ = NeedsEscape(c) ? escaped.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture)) : escaped.Append(c);
        }

        return escaped.ToString();
    }
}
