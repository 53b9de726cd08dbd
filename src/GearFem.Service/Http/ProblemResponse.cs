using System.Data.Common;
using GearFem.Service.Solving;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace GearFem.Service.Http;

/// <summary>Every error that the server sends: problem details, as in RFC 9457.</summary>
/// <param name="Detail">For a wrong case, the lines that the command would print.</param>
internal sealed record ProblemResponse(string Type, string Title, int Status, string Detail, IReadOnlyList<InputProblem> Problems)
{
    public const string MediaType = "application/problem+json";

    public static ProblemResponse Of(Failure failure) =>
        Of(failure.Kind is FailureKind.Input or FailureKind.Limit ? StatusCodes.Status422UnprocessableEntity : StatusCodes.Status500InternalServerError, failure.Detail) with { Problems = failure.Problems };

    /// <summary>Middleware that turns whatever goes wrong further in into one of these.</summary>
    public static async Task Catch(HttpContext http, RequestDelegate next)
    {
        ProblemResponse? problem;
        try
        {
            await next(http);
            problem = http.Response is { HasStarted: false, StatusCode: >= 400 and int status } ? Of(status, $"There is no such request as {http.Request.Method} {http.Request.Path}. /openapi/v1.json lists them.") : null;
        }
        catch (Exception) when (http.Response.HasStarted || http.RequestAborted.IsCancellationRequested)
        {
            // Half a file must not pass for a whole one.
            http.Abort();
            return;
        }
        catch (Exception fault)
        {
            http.Response.Clear();
            problem = Of(fault, http.Request);
        }

        if (problem is not null)
        {
            http.Response.StatusCode = problem.Status;
            http.Response.Headers.RetryAfter = problem.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable ? "5" : null;
            http.Response.Headers.WWWAuthenticate = problem.Status is StatusCodes.Status401Unauthorized ? "Bearer" : null;
            await http.Response.WriteAsJsonAsync(problem, options: null, MediaType);
        }
    }

    private static ProblemResponse Of(int status, string detail) => new("about:blank", ReasonPhrases.GetReasonPhrase(status), status, detail, []);

    private static ProblemResponse Of(Exception fault, HttpRequest request)
    {
        switch (fault)
        {
            case FailureException { Failure: var failure }:
                return Of(failure);
            case RefusalException refusal:
                return Of(refusal.Status, refusal.Message);
            case BadHttpRequestException malformed:
                return Of(malformed.StatusCode, malformed.Message);
            default:
                Log.Write($"{request.Method} {request.Path} failed: {fault.GetType().Name}: {fault.Message}");
                return fault is DbException
                    ? Of(StatusCodes.Status503ServiceUnavailable, "The job store does not answer. The server's log says why.")
                    : Of(StatusCodes.Status500InternalServerError, "The request failed unexpectedly. The server's log says why.");
        }
    }
}
