using RuleCalc.Reports.Templating;

namespace RuleCalc.Reports.Html;

/// <summary>HTML with numbered holes, cut from one rendering so that the next ones of its kind need only fill them.</summary>
internal sealed class Stencil
{
    private readonly byte[][] pieces;

    /// <param name="marked">HTML with a <see cref="Mark"/> at each hole.</param>
    public Stencil(string marked)
    {
        var split = marked.Split(Markup.HoleSign);
        (pieces, Holes) = (new byte[(split.Length / 2) + 1][], new int[split.Length / 2]);
        for (var i = 0; i < split.Length; i++)
        {
            if (i % 2 == 0)
            {
                pieces[i / 2] = Encoding.UTF8.GetBytes(split[i]);
            }
            else
            {
                Holes[i / 2] = int.Parse(split[i], CultureInfo.InvariantCulture);
            }
        }
    }

    /// <summary>The number of each hole, in the order they stand.</summary>
    public int[] Holes { get; }

    public byte[] Tail => pieces[^1];

    public static string Mark(int hole) => $"{Markup.HoleSign}{hole}{Markup.HoleSign}";

    public byte[] Before(int index) => pieces[index];
}
