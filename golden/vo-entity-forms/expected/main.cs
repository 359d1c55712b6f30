using System;
using System.Runtime.InteropServices;
using VoRuntime;
using VoRuntime.Calls;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

// The rarer ways to write a routine or an expression in VO.
public class Account
{
    public Usual balance = 5;

    public static implicit operator Usual(Account value) => new(value);

    public static explicit operator Account(Usual value) => (Account)Usual.ToObject(value);

    public Account(Usual start = default)
    {
        balance += start;
    }

    public Usual Doubled => balance + balance;
}

namespace App.Exe
{
    public static partial class Functions
    {
        public static void Open()
        {
            Console.WriteLine("opened");
        }

        internal static void Close()
        {
            Console.WriteLine("closed");
        }

        public static unsafe byte LowByte([In] int number)
        {
            byte* bytes = (byte*)&number;
            return bytes[0];
        }

        public static void Report(params Usual[] args)
        {
            Usual amount = Argument(args, 0);

            Console.WriteLine(AsString(amount));
        }

        public static void Start()
        {
            Account account = new(1);
            VoArray<int> sizes = new VoArray { 1, 2 };
            Usual subject;
            Report((subject = account, subject.Get("Doubled") + subject.Get("balance")).Item2);
            Report(sizes[1]);
            Report(LowByte(0x0103));

            DbCreate("forms", new VoArray { new VoArray { "AMOUNT", "N", 3, 0 } });
            DbUseArea(true, cDataFile: "forms");
            DbAppend();
            DbSelectArea(0);
            // Without parentheses, all that follows the arrow runs in the work area.
            Report(InArea("forms", () => RecCount() + RecNo()));
            DbCloseAll();
        }
    }
}
