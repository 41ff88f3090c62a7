namespace TrayRules.Web;

/// <summary>The stated limits of a request (docs/workbench.md).</summary>
internal static class RequestLimits
{
    public const int BytesInMegabyte = 1024 * 1024;
    public const int Megabytes = 4;
    public const int Bytes = Megabytes * BytesInMegabyte;
    public const int RecordBytes = 256 * BytesInMegabyte;
    public const int Sections = 200;
    public const int Seconds = 60;
    public const int Nesting = 32;
}
