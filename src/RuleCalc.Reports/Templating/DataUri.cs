namespace RuleCalc.Reports.Templating;

/// <summary>Files written into the page, which makes the HTML one self-contained file.</summary>
internal static class DataUri
{
    public static string? MediaType(string name) =>
        Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".png" => "image/png",
            ".jpg" or ".jpeg" => "image/jpeg",
            ".gif" => "image/gif",
            ".svg" => "image/svg+xml",
            (".woff2" or ".woff" or ".ttf" or ".otf") and var font => $"font/{font[1..]}",
            _ => null,
        };

    public static string Of(string name, byte[] content) =>
        string.Concat(
            $"data:{MediaType(name) ?? throw new ArgumentException($"'{name}' is not an image or a font")};base64,",
            Convert.ToBase64String(content)
        );
}
