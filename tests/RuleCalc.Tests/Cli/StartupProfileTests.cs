using RuleCalc.Tests.Support;

namespace RuleCalc.Tests.Cli;

public sealed class StartupProfileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public StartupProfileTests()
    {
        scratch.Rule(InMemory.Checking("a <= 2", "a: {default: 1}"));
        scratch.Project();
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_command_gives_the_same_with_its_list_missing_whole_cut_short_or_garbled()
    {
        var first = Check("cache");
        var list = Assert.Single(Directory.GetFileSystemEntries(scratch["cache"]));
        var (whole, noise) = (File.ReadAllBytes(list), new byte[20_000]);
        new Random(1).NextBytes(noise);
        Assert.Equal((0, ""), (first.ExitCode, first.Error));
        foreach (var content in new[] { whole, whole[..(whole.Length / 2)], noise, [] })
        {
            File.WriteAllBytes(list, content);
            Assert.Equal(first, Check("cache"));
            Assert.Equal([list], Directory.GetFileSystemEntries(scratch["cache"]));
        }
    }

    [Fact]
    public void A_cache_that_is_off_or_cannot_be_written_changes_nothing()
    {
        var before = Directory.GetFileSystemEntries(scratch.Root);
        Assert.All([Check("off"), Check("p.json/cache")], outcome => Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error)));
        Assert.Equal(before, Directory.GetFileSystemEntries(scratch.Root));
    }

    [Fact]
    public void A_run_that_stops_early_is_not_kept_as_the_list()
    {
        Assert.Equal(2, Check("cache", "missing.json").ExitCode);
        Assert.Empty(Directory.GetFileSystemEntries(scratch["cache"]));
    }

    private Outcome Check(string cache, string project = "p.json") => RealProcess.Run(scratch, $"export RULECALC_CACHE={cache}", "check", project);
}
