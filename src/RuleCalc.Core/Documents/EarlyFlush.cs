using Microsoft.Win32.SafeHandles;

namespace RuleCalc.Core.Documents;

/// <summary>Sends a long file to the disk while it is still being written, so that little is left to wait for at its end.</summary>
internal sealed class EarlyFlush : IDisposable
{
    private const int EveryMilliseconds = 50;

    private readonly ManualResetEventSlim ended = new(false, spinCount: 0);
    private readonly Thread flusher;
    private IOException? failure;

    public EarlyFlush(SafeFileHandle file)
    {
        flusher = new(() => FlushUntilEnded(file)) { IsBackground = true };
        flusher.Start();
    }

    /// <summary>A system may report a failed write to one flush only, so it is thrown here.</summary>
    public void Finish()
    {
        Stop();
        if (failure is not null)
        {
            throw failure;
        }
    }

    public void Dispose()
    {
        Stop();
        ended.Dispose();
    }

    private void Stop()
    {
        ended.Set();
        flusher.Join();
    }

    private void FlushUntilEnded(SafeFileHandle file)
    {
        try
        {
            while (!ended.Wait(EveryMilliseconds))
            {
                RandomAccess.FlushToDisk(file);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            failure = new(error.Message, error);
        }
    }
}
