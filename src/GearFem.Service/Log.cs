namespace GearFem.Service;

/// <summary>One line for each event, on standard error.</summary>
internal static class Log
{
    public static void Write(string text) => Console.Error.WriteLine($"{DateTime.UtcNow:u} {OneLine(text)}");

    /// <summary>Names come from cases. They must not forge a line of the log, and PostgreSQL stores no NUL.</summary>
    public static string OneLine(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
