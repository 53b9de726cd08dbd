using System.ComponentModel;
using System.Text;
using GearFem.Service.Jobs;
using GearFem.Service.Solving;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace GearFem.Service.Http;

/// <summary>The routes that submit, show, cancel and remove jobs.</summary>
internal sealed class JobRoutes(JobService jobs, SolverPool checkers, ServiceLimits limits)
{
    private const int LongestList = 1000, LongestName = 200;

    private int uploads;

    public static Job Find(JobStore store, string id) => store.Find(id) ?? throw RefusalException.NotFound($"There is no job '{id}'.");

    public void Map(IEndpointRouteBuilder routes)
    {
        routes.MapPost("/v1/jobs", Submit).TakesUpload().Described("submitJob", "Check a case and its files, and queue it.", 400, 413, 415, 422, 429);
        routes.MapGet("/v1/jobs", List).Described("listJobs", "List jobs, the newest first.", 400, 404);
        routes.MapGet("/v1/jobs/{id}", Show).Described("getJob", "Show a job's status and progress.", 404);
        routes.MapDelete("/v1/jobs/{id}", Delete).Described("deleteJob", "Cancel a job that has not ended, or remove one that has.", 404);
        routes.MapGet("/healthz", () => new HealthResponse("ok", ServiceOptions.Version, jobs.Store.QueueLength())).AllowAnonymous()
            .Described("health", "Show that the server and its store answer.", 503);
    }

    private async Task<Accepted<AcceptedResponse>> Submit(HttpRequest request, CancellationToken abandoned)
    {
        RefusalException Full() => RefusalException.Busy($"The queue is at its limit of {limits.QueueLength} waiting jobs.");
        try
        {
            if (Interlocked.Increment(ref uploads) > ServiceLimits.UploadsAtOnce)
            {
                throw RefusalException.Busy($"{ServiceLimits.UploadsAtOnce} uploads are under way, which is the limit.");
            }

            // Asked now to spare the upload, and again as the job is stored.
            if (jobs.Store.QueueLength() >= limits.QueueLength)
            {
                throw Full();
            }

            using ScratchSpace.Folder folder = jobs.Scratch.NewFolder();
            Upload upload = await Upload.Receive(request, folder, limits.UploadMegabytes);
            string name = await Check(upload, folder, abandoned);
            string id = jobs.Store.Add(string.Concat(name.EnumerateRunes().Take(LongestName)), upload.CaseFile, folder.Path, limits.QueueLength) ?? throw Full();
            jobs.Queue.Send(id);
            return TypedResults.Accepted($"/v1/jobs/{id}", new AcceptedResponse(id));
        }
        finally
        {
            Interlocked.Decrement(ref uploads);
        }
    }

    /// <returns>The case's name.</returns>
    private async Task<string> Check(Upload upload, ScratchSpace.Folder folder, CancellationToken abandoned)
    {
        var request = new SolverRequest(SolverTask.Check, upload.CaseFile, await File.ReadAllBytesAsync(folder[upload.CaseFile], abandoned))
        {
            Uploads = upload.Files,
            Folder = folder.Path,
            MostNodes = limits.Nodes,
        };
        try
        {
            return Encoding.UTF8.GetString(await checkers.Ask(request, abandoned));
        }
        catch (FailureException fault) when (fault.Failure.Kind != FailureKind.Input)
        {
            // Too large to check in passing is what jobs are for. The job makes every one of these checks again.
            return upload.CaseFile;
        }
    }

    private JobResponse[] List([Description("Only jobs older than this one.")] string? before, int limit = 100) => limit is < 1 or > LongestList
        ? throw new RefusalException(StatusCodes.Status400BadRequest, $"'limit' must be from 1 to {LongestList}.")
        : [.. jobs.Store.Latest(limit, before is null ? null : Find(jobs.Store, before).Id).Select(JobResponse.Of)];

    private JobResponse Show(string id)
    {
        Job job = Find(jobs.Store, id);
        IEnumerable<string> Names(string kind) => jobs.Store.Files.List(id, kind).Select(file => file.Name);
        return JobResponse.Of(job) with { Inputs = [.. Names(JobFiles.Input).OrderBy(name => name != job.CaseFile)], Files = job.Status == Job.Succeeded ? [.. Names(JobFiles.Result)] : [] };
    }

    private Results<Ok<JobResponse>, NoContent> Delete(string id, [Description("Only cancel: never remove a job that has ended in the meantime.")] bool keep = false)
    {
        if (jobs.Store.Cancel(Find(jobs.Store, id).Id) || keep)
        {
            return TypedResults.Ok(Show(id));
        }

        jobs.Store.Remove(id);
        return TypedResults.NoContent();
    }
}
