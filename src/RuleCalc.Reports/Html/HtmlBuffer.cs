using System.Runtime.CompilerServices;
using RuleCalc.Reports.Templating;

namespace RuleCalc.Reports.Html;

/// <summary>HTML built in UTF-8, as it will be saved.</summary>
internal sealed class HtmlBuffer
{
    private byte[] bytes = new byte[4096];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, Length);

    public void Clear() => Length = 0;

    public void CutAt(int length) => Length = length;

    /// <summary>Adds markup as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HtmlBuffer Raw(ReadOnlySpan<byte> html)
    {
        html.CopyTo(Room(html.Length).AsSpan(Length));
        Length += html.Length;
        return this;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HtmlBuffer Raw(char ascii)
    {
        Room(1)[Length++] = (byte)ascii;
        return this;
    }

    public HtmlBuffer Raw(string html)
    {
        Length += Encoding.UTF8.GetBytes(html, 0, html.Length, Room(3 * html.Length), Length);
        return this;
    }

    /// <summary>Adds text, which stays text.</summary>
    public HtmlBuffer Text(string text)
    {
        var (room, at) = (Room(2 * text.Length), Length);
        foreach (var c in text)
        {
            // Nearly every text is a few Latin or Greek letters, which take longer to hand to the encoder than to encode.
            if (c < 0x80 && !Markup.NeedsEscape(c))
            {
                room[at++] = (byte)c;
            }
            else if (c is >= '\u0080' and < '\u0800')
            {
                room[at++] = (byte)(0xC0 | (c >> 6));
                room[at++] = (byte)(0x80 | (c & 0x3F));
            }
            else
            {
                return Raw(Markup.Escape(text));
            }
        }

        Length = at;
        return this;
    }

    /// <summary>Adds a number that is not negative.</summary>
    public HtmlBuffer Number(int number)
    {
        var (room, start) = (Room(10), Length);
        var end = start + 1;
        for (var limit = 10L; number >= limit; limit *= 10)
        {
            end++;
        }

        for (var (at, rest) = (end, (uint)number); at > start; rest /= 10)
        {
            room[--at] = (byte)('0' + (rest % 10));
        }

        Length = end;
        return this;
    }

    public override string ToString() => Encoding.UTF8.GetString(bytes, 0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte[] Room(int count) => bytes.Length - Length >= count ? bytes : Grow(count);

    private byte[] Grow(int count)
    {
        Array.Resize(ref bytes, Math.Max(2 * bytes.Length, Length + count));
        return bytes;
    }
}
