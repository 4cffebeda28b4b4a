namespace RuleCalc.Reports.Html;

/// <summary>Hands a long page to its stream on another thread, one buffer at a time, while the next is filled.</summary>
internal sealed class PageOutput(Stream stream) : IDisposable
{
    private const int BytesAtATime = 240 * 1024;

    private HtmlBuffer spare = new();
    private Task writing = Task.CompletedTask;

    public HtmlBuffer Html { get; private set; } = new();

    public void SendIfFull()
    {
        if (Html.Length > BytesAtATime)
        {
            writing.GetAwaiter().GetResult();
            var full = Html;
            (Html, spare) = (spare, full);
            Html.Clear();
            writing = Task.Run(() => stream.Write(full.Written));
        }
    }

    public void Finish()
    {
        writing.GetAwaiter().GetResult();
        stream.Write(Html.Written);
    }

    /// <summary>Waits without throwing, so that the stream is never closed under a write and the first error is the one reported.</summary>
    public void Dispose() => Task.WaitAny(writing);
}
