using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace GearFem.Service.Solving;

/// <summary>The life of a child process: it answers requests from its standard input, one at a time, and dies with its parent.</summary>
internal static class SolverLoop
{
    public const string CommandName = "solver-process";

    public static void Run()
    {
        // Ctrl-C reaches the whole group. Left to the parent, it is an interruption and not a crash.
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal => signal.Cancel = true);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, signal => signal.Cancel = true);
        using Stream output = Console.OpenStandardOutput();
        using var requests = new BlockingCollection<Message>();
        using var answer = new MemoryStream();
        new Thread(() => Listen(requests)) { IsBackground = true }.Start();

        foreach (Message request in requests.GetConsumingEnumerable())
        {
            Send(Answer(JsonSerializer.Deserialize<SolverRequest>(request.Content)!, answer, activity => Send(new(MessageKind.Progress, Encoding.UTF8.GetBytes(activity)))));
        }

        void Send(Message message)
        {
            lock (output)
            {
                message.Write(output);
            }
        }
    }

    private static Message Answer(SolverRequest request, MemoryStream answer, Action<string> progress)
    {
        string home = Environment.CurrentDirectory;
        try
        {
            // From here the uploads have bare names, so no message shows a path of the server.
            Environment.CurrentDirectory = request.Folder ?? home;
            answer.SetLength(0);
            SolverTasks.Do(request, answer, new RunContext(request.Task == SolverTask.Job ? progress : null));
            return answer.Length <= Message.MostBytes ? new(MessageKind.Answer, new(answer.GetBuffer(), 0, (int)answer.Length))
                : Failed(new(FailureKind.Limit, $"The results are larger than the limit of {Message.MostBytes >> 20} MB."));
        }
        catch (Exception fault)
        {
            return Failed(Failure.Of(fault));
        }
        finally
        {
            Environment.CurrentDirectory = home;
        }
    }

    private static Message Failed(Failure failure) => new(MessageKind.Failure, Encoding.UTF8.GetBytes(failure.ToJson()));

    /// <summary>The pipe closes however the parent ends, even by kill -9.</summary>
    private static void Listen(BlockingCollection<Message> requests)
    {
        using Stream input = Console.OpenStandardInput();
        try
        {
            while (true)
            {
                requests.Add(Message.Read(input).GetAwaiter().GetResult());
            }
        }
        catch (IOException)
        {
            Process.GetCurrentProcess().Kill();
        }
    }
}
