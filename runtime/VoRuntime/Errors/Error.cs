using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;

namespace VoRuntime;

/// <summary>The VO error object: an exception that says which function failed, on what, and how to go on.</summary>
public partial class Error : Exception
{
    // ErrorStack skips one frame more than it is told to, so -1 skips none.
    private const uint AllFrames = uint.MaxValue;

    private string? _stack;
    private string? _subCodeText;

    /// <summary>An error to be filled in by its creator.</summary>
    public Error() => RecordOrigin();

    /// <summary>An error with a description.</summary>
    public Error(string? message) : base(message)
    {
        RecordOrigin();
        Gencode = (uint)VoRuntime.Gencode.EG_EXCEPTION;
        Description = message;
    }

    /// <summary>Wraps an exception, or copies another error.</summary>
    public Error(Exception exception) : base(exception.Message, exception)
    {
        if (exception is Error original)
        {
            CopyFrom(original);
            return;
        }
        RecordOrigin();
        (Gencode, Description) = ((uint)GencodeOf(exception), exception.Message);
        SubSystem = exception.Source ?? SubSystem;
        if (new StackTrace(exception, true) is { FrameCount: > 0 } whereThrown)
        {
            _stack = VoFunctions.ErrorStack(whereThrown, AllFrames) + _stack;
        }
    }

    /// <summary>Wraps an exception that an argument caused.</summary>
    public Error(Exception exception, string? function, string? argument, uint argumentNumber, params object?[]? args)
        : base(exception.Message, exception)
    {
        RecordOrigin();
        Gencode = (uint)GencodeOf(exception);
        (FuncSym, Arg, ArgNum, Args) = (function, argument, argumentNumber, args);
    }

    /// <summary>An error with a generic code and a subsystem's own code.</summary>
    public Error(uint gencode, uint subCode = 0)
    {
        RecordOrigin();
        (Gencode, SubCode, Description) = (gencode, subCode, VoFunctions.ErrString(gencode));
    }

    /// <summary>An error about an argument.</summary>
    public Error(uint gencode, string? argument) : this(gencode, argument, VoFunctions.ErrString(gencode)) { }

    /// <summary>An error about an argument, with a description.</summary>
    public Error(uint gencode, string? argument, string? description) : base(description)
    {
        RecordOrigin();
        (Gencode, Arg, Description) = (gencode, argument, description);
    }

    /// <summary>An error about an argument of a function.</summary>
    public Error(uint gencode, uint subCode, string? function, string? argument, uint argumentNumber)
        : this(gencode, argument) => (SubCode, FuncSym, ArgNum) = (subCode, function, argumentNumber);

    /// <summary>The generic code: one of the EG_ constants.</summary>
    public virtual uint Gencode { get; set; }

    /// <summary>The text for <see cref="Gencode"/>.</summary>
    public virtual string GenCodeText => Gencode != 0 ? VoFunctions.ErrString(Gencode) : "Unknown GenCode";

    /// <summary>The part of the program or runtime that raised the error.</summary>
    public virtual string? SubSystem { get; set; } = "BASE";

    /// <summary>The subsystem's own code.</summary>
    public virtual uint SubCode { get; set; }

    /// <summary>The text for <see cref="SubCode"/>.</summary>
    public virtual string? SubCodeText
    {
        get => string.IsNullOrEmpty(_subCodeText) ? ErrorTexts.OfSubCode(SubCode) : _subCodeText;
        set => _subCodeText = value;
    }

    /// <summary>The operating system's error number.</summary>
    public virtual uint OSCode { get; set; }

    /// <summary>The text for <see cref="OSCode"/>.</summary>
    public virtual string OSCodeText => OSCode == 0 ? "" : VoFunctions.DosErrString(OSCode);

    /// <summary>One of the ES_ constants.</summary>
    public virtual uint Severity { get; set; } = (uint)VoRuntime.Severity.ES_ERROR;

    /// <summary>What went wrong.</summary>
    public virtual string? Description { get; set; } = "";

    /// <summary>The operation that was under way.</summary>
    public virtual string? Operation { get; set; } = "";

    /// <summary>The function or operator that failed.</summary>
    public virtual string? FuncSym { get; set; } = "";

    /// <summary>The address of the function that failed.</summary>
    public virtual IntPtr FuncPtr { get; set; }

    /// <summary>The caller of the function that failed.</summary>
    public virtual string? CallFuncSym { get; set; }

    /// <summary>The object whose method failed.</summary>
    public virtual object? MethodSelf { get; set; }

    /// <summary>The name of the argument at fault.</summary>
    public virtual string? Arg { get; set; } = "";

    /// <summary>The 1-based position of the argument at fault.</summary>
    public virtual uint ArgNum { get; set; }

    /// <summary>The arguments of the failed call.</summary>
    public virtual object?[]? Args { get; set; } = [];

    /// <summary>The type number of the argument at fault.</summary>
    public virtual uint ArgType { get; set; }

    /// <summary>The type number that the argument should have had.</summary>
    public virtual uint ArgTypeReq { get; set; }

    /// <summary>The .NET type for <see cref="ArgType"/>.</summary>
    public virtual Type? ArgTypeType
    {
        get => ArgType == 0 ? field : UsualTypeToType(ArgType);
        set => (field, ArgType) = (value, TypeToUsualType(value));
    }

    /// <summary>The .NET type for <see cref="ArgTypeReq"/>.</summary>
    public virtual Type? ArgTypeReqType
    {
        get => ArgTypeReq == 0 ? field : UsualTypeToType(ArgTypeReq);
        set => (field, ArgTypeReq) = (value, TypeToUsualType(value));
    }

    /// <summary>The file involved.</summary>
    public virtual string? FileName { get; set; } = "";

    /// <summary>The handle of the file involved.</summary>
    public virtual uint FileHandle { get; set; }

    /// <summary>The limit that was exceeded.</summary>
    public virtual uint MaxSize { get; set; }

    /// <summary>How often the operation has been tried.</summary>
    public virtual int Tries { get; set; }

    /// <summary>Whether a handler may ask for the default recovery.</summary>
    public virtual bool CanDefault { get; set; }

    /// <summary>Whether a handler may ask for another try.</summary>
    public virtual bool CanRetry { get; set; }

    /// <summary>Whether a handler may supply a result.</summary>
    public virtual bool CanSubstitute { get; set; }

    /// <summary>The type number of the result that a handler may supply.</summary>
    public virtual uint SubstituteType { get; set; }

    /// <summary>Free for the program's use.</summary>
    public virtual object? Cargo { get; set; }

    /// <summary>The calls that led to the error.</summary>
    public virtual string? Stack
    {
        get => StackTrace;
        set => _stack = value;
    }

    /// <inheritdoc/>
    public override string? StackTrace => string.IsNullOrEmpty(_stack) ? base.StackTrace : _stack;

    /// <summary>Replaces the recorded calls.</summary>
    public void SetStackTrace(string? trace) => _stack = trace;

    /// <summary>Throws this error.</summary>
    public virtual void Throw() => throw this;

    /// <summary>A report with a line for each property that is set.</summary>
    public override string ToString()
    {
        var report = new StringBuilder();
        void Line(string label, object? value, bool isSet = true)
        {
            if (isSet)
            {
                report.Append(label).Append(" :\t").Append(value).AppendLine();
            }
        }

        Line("Description", Description);
        Line("Subsystem", SubSystem);
        Line("GenCode", $"{(Gencode)Gencode} {GenCodeText}");
        Line("SubCode", $"{SubCode} {SubCodeText}", SubCode != 0);
        Line("OsCode", $"{OSCode} {OSCodeText}", OSCode != 0);
        Line("FuncSym", FuncSym, !string.IsNullOrEmpty(FuncSym));
        Line("Severity", (Severity)Severity);
        Line("Can Default", CanDefault);
        Line("Can Retry", CanRetry);
        Line("Can Substitute", CanSubstitute);
        Line("Operation", Operation, !string.IsNullOrEmpty(Operation));
        Line("FileName", FileName, !string.IsNullOrEmpty(FileName));
        Line("Tries", Tries, Tries != 0);
        Line("Argument Type", VoFunctions.TypeString(ArgType), ArgType != 0);
        Line("Argument Number", ArgNum, ArgNum != 0);
        Line("Argument", Arg, !string.IsNullOrEmpty(Arg));
        Line("Arguments", $"{{{string.Join(",", (Args ?? []).Select(arg => arg ?? "(NULL)"))}}}", Args?.Length > 0);
        Line("Expected Argument Type", ArgTypeReqType?.FullName, ArgTypeReqType is not null);
        Line("Called from", CallFuncSym, !string.IsNullOrEmpty(CallFuncSym));
        Line("Stack Trace", "");
        return report.AppendLine(StackTrace).ToString();
    }

    private static Gencode GencodeOf(Exception exception) => exception switch
    {
        ArgumentException => VoRuntime.Gencode.EG_ARG,
        IndexOutOfRangeException or RankException => VoRuntime.Gencode.EG_BOUND,
        OverflowException => VoRuntime.Gencode.EG_NUMOVERFLOW,
        DivideByZeroException => VoRuntime.Gencode.EG_ZERODIV,
        OutOfMemoryException => VoRuntime.Gencode.EG_MEM,
        NullReferenceException => VoRuntime.Gencode.EG_NULLVAR,
        InvalidCastException => VoRuntime.Gencode.EG_WRONGCLASS,
        AccessViolationException => VoRuntime.Gencode.EG_CORRUPTION,
        StackOverflowException => VoRuntime.Gencode.EG_STACK,
        _ => VoRuntime.Gencode.EG_EXCEPTION,
    };

    /// <summary>Notes the first caller outside this class.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void RecordOrigin()
    {
        var trace = new StackTrace(true);
        int depth = 1;
        while (depth < trace.FrameCount - 1 && trace.GetFrame(depth)!.GetMethod()?.DeclaringType == typeof(Error))
        {
            depth++;
        }
        if (Activation.In(trace, depth).FirstOrDefault() is { Method: not null } caller)
        {
            FuncSym = caller.QualifiedName;
        }
        _stack = VoFunctions.ErrorStack(trace, (uint)depth - 1);
    }

    private void CopyFrom(Error other)
    {
        // What went wrong.
        (Gencode, Description, Severity) = (other.Gencode, other.Description, other.Severity);
        (SubSystem, SubCode, _subCodeText, OSCode) = (other.SubSystem, other.SubCode, other._subCodeText, other.OSCode);
        (HResult, HelpLink, MaxSize, Cargo) = (other.HResult, other.HelpLink, other.MaxSize, other.Cargo);

        // Where.
        (FuncSym, FuncPtr, CallFuncSym) = (other.FuncSym, other.FuncPtr, other.CallFuncSym);
        (Operation, FileName, FileHandle) = (other.Operation, other.FileName, other.FileHandle);
        (MethodSelf, Source, _stack) = (other.MethodSelf, other.Source, other.StackTrace);

        // With which argument. Setting a type sets its number, so the numbers come after.
        (Arg, ArgNum, Args) = (other.Arg, other.ArgNum, other.Args);
        (ArgTypeType, ArgTypeReqType) = (other.ArgTypeType, other.ArgTypeReqType);
        (ArgType, ArgTypeReq) = (other.ArgType, other.ArgTypeReq);

        // How a handler may go on.
        (CanDefault, CanRetry, Tries) = (other.CanDefault, other.CanRetry, other.Tries);
        (CanSubstitute, SubstituteType) = (other.CanSubstitute, other.SubstituteType);
    }
}
