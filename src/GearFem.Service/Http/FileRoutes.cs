using System.IO.Compression;
using GearFem.Formats.Output;
using GearFem.Formats.Report;
using GearFem.Service.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace GearFem.Service.Http;

/// <summary>The routes that send a job's results and inputs. A name is only ever looked up in the job's own list.</summary>
internal sealed class FileRoutes(JobStore store)
{
    private const string VtkArchive = "vtk.zip", Download = "application/octet-stream";

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/v1/jobs/{id}/results", (HttpContext http, string id) => Result(http, id, OutputFolder.ResultsFile)).GivesResults()
            .Described("getResults", "Send the results.json of a job that has succeeded.", 404, 409);
        routes.MapGet("/v1/jobs/{id}/files/{**name}", Result).GivesFile()
            .Described("getFile", $"Send one of the job's 'files', such as report.html; or {VtkArchive}, which holds all those in vtk/.", 404, 409);
        routes.MapGet("/v1/jobs/{id}/inputs/{name}", Input).GivesFile().Described("getInput", "Send the job's case, or one of its uploads.", 404);
    }

    private static StoredFile Named(List<StoredFile> files, string name) => files.Find(file => file.Name == name)
        ?? throw RefusalException.NotFound($"The job has no file '{name}'. It has: {string.Join(", ", files.Select(file => file.Name))}.");

    /// <summary>Whatever an upload holds, a browser only saves it.</summary>
    private PushStreamHttpResult Input(HttpContext http, string id, string name) => Send(http, Named(store.Files.List(JobRoutes.Find(store, id).Id, JobFiles.Input), name), Download);

    private PushStreamHttpResult Result(HttpContext http, string id, string name)
    {
        Job job = JobRoutes.Find(store, id);
        if (job.Status != Job.Succeeded)
        {
            throw new RefusalException(StatusCodes.Status409Conflict, $"The job's status is '{job.Status}', so it has no results. {JobResponse.Of(job).Error?.Detail}".TrimEnd());
        }

        List<StoredFile> files = store.Files.List(id, JobFiles.Result);
        if (name == VtkArchive)
        {
            // Closing an entry writes its checksum, and cannot wait.
            http.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            return TypedResults.Stream(body => Pack(files.Where(file => file.Name.StartsWith("vtk/", StringComparison.Ordinal)), body, http.RequestAborted), "application/zip", VtkArchive);
        }

        // The report runs as a site of its own, which cannot call this one.
        http.Response.Headers.ContentSecurityPolicy = "sandbox allow-scripts allow-modals allow-downloads";
        // Generated clients escape the slash, and routing leaves it so.
        StoredFile found = Named(files, name.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase));
        return Send(http, found, found.Name switch { OutputFolder.ResultsFile => "application/json", ReportFile.FileName => "text/html; charset=utf-8", _ => Download });
    }

    private PushStreamHttpResult Send(HttpContext http, StoredFile file, string type)
    {
        http.Response.ContentLength = file.Bytes;
        return TypedResults.Stream(body => store.Files.CopyTo(file, body, http.RequestAborted), type, type == Download ? Path.GetFileName(file.Name) : null);
    }

    /// <summary>After a fault the archive is left open, since closing it would make a part look whole.</summary>
    private async Task Pack(IEnumerable<StoredFile> files, Stream body, CancellationToken cancellation)
    {
        var archive = new ZipArchive(body, ZipArchiveMode.Create, leaveOpen: true);
        foreach (StoredFile file in files)
        {
            await using Stream entry = await archive.CreateEntry(file.Name, CompressionLevel.Fastest).OpenAsync(cancellation);
            await store.Files.CopyTo(file, entry, cancellation);
        }

        await archive.DisposeAsync();
    }
}
