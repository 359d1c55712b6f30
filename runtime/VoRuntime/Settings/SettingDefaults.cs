namespace VoRuntime;

/// <summary>The values that settings have before the program or the current culture changes them.</summary>
internal static class SettingDefaults
{
    public static void WriteTo(RuntimeState state)
    {
        void Give(object value, params Set[] settings)
        {
            foreach (var setting in settings)
            {
                state.Write(setting, value);
            }
        }

        Give(
            false,
            Set.Alternate, Set.AmPm, Set.Asserts, Set.BlobCircref, Set.Cancel, Set.Century, Set.Compatible, Set.Confirm,
            Set.Debug, Set.Deleted, Set.DigitFixed, Set.Escape, Set.Exact, Set.Exit, Set.Fieldstore,
            Set.Fixed, Set.FoxLock, Set.HandleEvent, Set.HpLocking, Set.Insert, Set.Intensity, Set.Lexical, Set.Lock,
            Set.Mcenter, Set.MultiLocks, Set.Neterr, Set.NewIndexLock, Set.NullValue, Set.Printer, Set.Rushmore,
            Set.Science, Set.Scoreboard, Set.ScrollBreak, Set.SmartFilter, Set.Softseek, Set.SqlAnsi, Set.SqlBuffering,
            Set.StrictRead, Set.Unique, Set.VarCharMapping, Set.Wrap, Set.Yield);
        Give(
            true,
            Set.Ansi, Set.AutoIncError, Set.AutoOpen, Set.Axslocking, Set.Bell, Set.Console, Set.Defextensions,
            Set.Errorlog, Set.Exactkeypos, Set.Exclusive, Set.ForceOpt, Set.FullPath, Set.HardCommit, Set.Optimize,
            Set.Rightschecking, Set.Safety, Set.Seconds, Set.Space, Set.TextMerge, Set.Trimfilename);
        Give(
            0,
            Set.CharSet, Set.Collation, Set.Colormode, Set.Cpu, Set.Cursor, Set.DevTimeOut, Set.DirCase, Set.FileCase,
            Set.IdleRepeat, Set.Margin, Set.Math, Set.Message, Set.Reprocess, Set.Sql_timeout, Set.Typeahead);
        Give(
            "",
            Set.AltFile, Set.Collation_name, Set.Database, Set.DebugOut, Set.DelimChars, Set.Device, Set.Hboutloginfo,
            Set.International, Set.Language, Set.LastFound, Set.MemoExt, Set.NatDLL, Set.NoMethod, Set.Path,
            Set.PrintFile, Set.Sql_query, Set.DateFormatNet, Set.DateFormatEmpty);
        Give(1, Set.AutoOrder, Set.DataSession);
        Give(0u, Set.ErrorLevel);
        Give(2u, Set.Decimals);
        Give(10u, Set.Digits, Set.Locktries);
        Give(79, Set.MemoWidth);
        Give((ushort)32, Set.MemoBlockSize);
        Give(1e-13, Set.Floatdelta);
        Give(5.0, Set.Refresh);
        Give(AutoShareMode.Auto, Set.Autoshare);
        Give(DateCountry.American, Set.DateCountry);
        Give("MM/DD/YYYY", Set.DateFormat);
        Give("W/N,N/W,N/N,N/N,N/W", Set.Color);
        Give("DBFNTX", Set.DefaultRdd);
        Give("DELIM", Set.DelimRDD);
        Give(",", Set.FieldDelimiter);
        Give("\"", Set.Delimiters);
        Give("\r\n", Set.Eol, Set.RecordDelimiter);
        Give("VOERROR.LOG", Set.ErrorLogFile);
        Give("hb_out.log", Set.Hboutlog);
        Give("MACHINE", Set.CollateFox);
        Give((string[])["<<", ">>"], Set.TextMergeDelimiters);
        Give(Environment.CurrentDirectory, Set.Default, Set.DefaultDir);
        Give(Path.DirectorySeparatorChar.ToString(), Set.DirSeparator);

        var onWindows = RuntimeState.RunningOnWindows;
        Give(onWindows ? CollationMode.Windows : CollationMode.Unicode, Set.CollationMode);
        Give(onWindows ? Kernel32.GetACP() : 1252, Set.WinCodepage);
        Give(onWindows ? Kernel32.GetOEMCP() : 437, Set.DosCodepage);
    }
}
