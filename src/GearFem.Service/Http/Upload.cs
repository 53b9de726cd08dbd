using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace GearFem.Service.Http;

/// <summary>A case and its files, streamed from a multipart request into a folder.</summary>
internal sealed record Upload(string CaseFile, IReadOnlyList<string> Files)
{
    public const string CasePart = "case", FilesPart = "files", PlainCaseFile = "case.yaml";

    private const int LongestName = 200;
    private const string Usage = $"Send multipart/form-data with one part '{CasePart}', and a part '{FilesPart}' for each file that it names.";

    private static readonly string[] WindowsDevices = ["CON", "PRN", "AUX", "NUL", .. Enumerable.Range(0, 10).SelectMany(number => new[] { $"COM{number}", $"LPT{number}" })];

    public static async Task<Upload> Receive(HttpRequest request, ScratchSpace.Folder folder, int megabytes)
    {
        var limit = new BodyLimit(megabytes * ServiceLimits.Megabyte, $"A job's upload may hold at most {megabytes} MB. A mesh may be packed with gzip.");
        limit.Expect(request.ContentLength);
        string? caseFile = null;
        List<string> names = [];
        var reader = new MultipartReader(BoundaryOf(request), request.Body);
        try
        {
            for (int parts = 0; await reader.ReadNextSectionAsync(request.HttpContext.RequestAborted) is { } section; parts++)
            {
                var (isCase, name) = Identify(section);
                if (parts > ServiceLimits.Files || (isCase && caseFile is not null))
                {
                    throw parts > ServiceLimits.Files ? RefusalException.TooLarge($"A job may have at most {ServiceLimits.Files} files.") : RefusalException.Unusable($"There are two cases. {Usage}");
                }

                // A form whose file field was left empty still sends a part for it.
                using Stream file = name is null ? Stream.Null : new FileStream(folder[Checked(name, names)], FileMode.CreateNew);
                await limit.Copy(section.Body, file, request.HttpContext.RequestAborted);
                if (name is null && section.Body.Length > 0)
                {
                    throw RefusalException.Unusable($"Each part '{FilesPart}' needs a file name.");
                }

                if (isCase)
                {
                    BodyLimit.ForCase().Expect(file.Length);
                    caseFile = name;
                }
            }
        }
        catch (Exception fault) when (fault is InvalidDataException || (fault is IOException && fault.TargetSite?.Module == typeof(MultipartReader).Module))
        {
            // The reader has no exception of its own, and a full disk is not the caller's fault.
            throw new RefusalException(StatusCodes.Status400BadRequest, $"The multipart body is cut short or malformed. {Usage}");
        }

        return caseFile is null ? throw RefusalException.Unusable($"There is no case. {Usage}") : new(caseFile, [.. names.Where(name => name != caseFile)]);
    }

    private static string BoundaryOf(HttpRequest request) =>
        MediaTypeHeaderValue.TryParse(request.ContentType, out var type) && type.MediaType.Equals("multipart/form-data", StringComparison.OrdinalIgnoreCase) && type.Boundary.Length is > 0 and < 200
            ? HeaderUtilities.RemoveQuotes(type.Boundary).ToString()
            : throw new RefusalException(StatusCodes.Status415UnsupportedMediaType, Usage);

    private static (bool IsCase, string? Name) Identify(MultipartSection section)
    {
        ContentDispositionHeaderValue? header = section.GetContentDispositionHeader();
        string? name = (header?.FileNameStar.Value ?? header?.FileName.Value) is { Length: > 0 } given ? given : null;
        return header?.Name.Value switch
        {
            CasePart => (true, name ?? PlainCaseFile),
            FilesPart => (false, name),
            var other => throw RefusalException.Unusable($"There is a part '{other}'. {Usage}"),
        };
    }

    /// <summary>The name becomes a file's on any worker, so it must be a plain one on every system.</summary>
    private static string Checked(string name, List<string> taken)
    {
        string? fault =
            name.Any(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter)) || name[^1] is '.' or ' ' || WindowsDevices.Contains(name.Split('.')[0].TrimEnd(), StringComparer.OrdinalIgnoreCase)
                ? "is not a plain file name. Leave out folders, and the characters / \\ : * ? \" < > |."
            : Encoding.UTF8.GetByteCount(name) > LongestName ? $"is longer than {LongestName} bytes."
            : taken.Contains(name, StringComparer.OrdinalIgnoreCase) ? "is uploaded twice."
            : name.EndsWith(".geo", StringComparison.OrdinalIgnoreCase) ? "is a Gmsh script, which can run any program, so the service takes none. Upload a STEP file or the mesh."
            : null;
        taken.Add(name);
        return fault is null ? name : throw RefusalException.Unusable($"'{name}' {fault}");
    }
}
