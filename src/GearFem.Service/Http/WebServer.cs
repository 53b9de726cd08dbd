using System.Net.Sockets;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using GearFem.Service.Solving;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GearFem.Service.Http;

/// <summary>The whole life of <c>gearfem serve</c>.</summary>
internal static class WebServer
{
    /// <summary>Calls to the store block, and must leave threads over for requests that need none.</summary>
    private const int ReadyThreads = 32;

    /// <exception cref="SolverException">The port, the data folder or the database cannot be used.</exception>
    public static void Run(ServiceOptions options, ListenOptions listen, CancellationToken stopping)
    {
        ThreadPool.SetMinThreads(ReadyThreads, 1);
        using var jobs = new JobService(options);
        // Reading an uploaded mesh takes seconds, and must not hold up the solves that take milliseconds.
        using SolverPool solvers = new(jobs.Scratch, options.Limits), checkers = new(jobs.Scratch, options.Limits);
        using WebApplication app = Build(listen);
        var gate = new Gate(listen);
        app.Use(AddHeaders).Use(ProblemResponse.Catch).UseRouting().Use(gate.Admit);
        new SolveRoutes(solvers).Map(app);
        new JobRoutes(jobs, checkers, options.Limits).Map(app);
        new FileRoutes(jobs.Store).Map(app);
        PageRoutes.Map(app, gate);
        app.MapOpenApi().AllowAnonymous();
        try
        {
            app.Start();
        }
        catch (Exception fault) when (fault is IOException or SocketException)
        {
            throw new SolverException($"cannot listen on port {listen.Port} of {listen.Address}: {fault.GetBaseException().Message.TrimEnd('.')}. Choose another with --port or --host.", fault);
        }

        jobs.Start(stopping);
        Console.Out.WriteLine($"GearFem {ServiceOptions.Version} is at {app.Urls.Single()}\nJobs are kept in {jobs.Database.Description}. Ctrl-C stops it.");
        app.WaitForShutdownAsync(stopping).GetAwaiter().GetResult();
    }

    /// <summary>The empty builder reads no settings file and no environment, either of which could add an address to listen on.</summary>
    private static WebApplication Build(ListenOptions listen)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            // Each route that reads a body has its own limit, and says what it is.
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.Listen(listen.Address, listen.Port);
        });
        builder.Services.AddRouting()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2))
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
                json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
                // No answer is ever taken for a page, so messages can keep their quotation marks.
                json.SerializerOptions.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
            })
            .AddOpenApi(openApi => ApiDescription.Configure(openApi, listen));
        return builder.Build();
    }

    private static Task AddHeaders(HttpContext http, RequestDelegate next)
    {
        http.Response.OnStarting(() =>
        {
            IHeaderDictionary headers = http.Response.Headers;
            headers.XContentTypeOptions = "nosniff";
            headers.XFrameOptions = "DENY";
            headers.CacheControl = "no-store";
            headers["Cross-Origin-Resource-Policy"] = "same-origin";
            return Task.CompletedTask;
        });
        return next(http);
    }
}
