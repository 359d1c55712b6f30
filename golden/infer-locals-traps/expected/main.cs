using System;
using System.Collections.Generic;
using VoRuntime;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;

namespace App.Exe
{
    public static partial class Functions
    {
        // Each routine has a local that looks typed, and would behave otherwise if it were.
        public static void Start()
        {
            Numbers();
            Missing(false);
            NullString();
            Written();
            Interrupted();
            NextPass();
            Configured();
            Overloaded();
        }

        public static void Numbers()
        {
            Usual nGrows = 2147483647;
            int nWraps = 2147483647;
            int nHalf = 7;
            Usual nPrice = Val("2.500");
            Usual i;
            nGrows += 1;
            nWraps++;
            QOut(
                NTrim(nGrows),
                nWraps < 0,
                NTrim((Usual)nHalf / 2),
                NTrim(nPrice),
                NTrim((Usual)nHalf * 1000000000)
            );
            for (i = 2147483646; i <= 2147483647; i += 2) { }
            QOut(NTrim(i));
        }

        public static void Missing(bool lSet)
        {
            Usual nCount = default, oThing = default, nLast = default;
            if (lSet)
            {
                nCount = 1;
                oThing = new Usual(new Exception());
            }
            for (int i = 1; i <= 0; i++)
            {
                nLast = i;
            }
            QOut(ValType(nCount), ValType(oThing), ValType(nLast));
            Usual nCleared = 1;
            Usual uChained = nCleared = Usual.Nil;
            QOut(ValType(uChained));
        }

        public static string Unset()
        {
            return null;
        }

        public static bool IsNull(string c)
        {
            return c == null;
        }

        public static void NullString()
        {
            string cText = Unset();
            string cFull = "abc";
            string cShort = "ab";
            // It leaves a USUAL as "", and is not "" while it is inside.
            QOut(IsNull(cText ?? ""), cText == "", IsNil(cText), cText + "x");
            QOut(
                StringEquals(cFull, cShort),
                cFull == cShort,
                !StringEquals(cFull, cShort),
                (Usual)cFull > cShort
            );
        }

        public static void Replace(ref Usual u)
        {
            u = "by reference";
        }

        public static void Written()
        {
            Usual uByBlock = 1;
            Usual uByReference = 1;
            Usual uSeenLater = 1;
            Eval(new Block(() => uByBlock = "by block"));
            Replace(ref uByReference);
            Codeblock bShow = new Block(() => uSeenLater + uSeenLater);
            uSeenLater = "la";
            QOut(uByBlock, uByReference, Eval(bShow));
        }

        public static int Fail()
        {
            throw new BreakException(Usual.Nil);
        }

        public static void Interrupted()
        {
            Usual nResult = default;
            Usual uStep = 1;
            try
            {
                using var sequence = BeginSequence();
                uStep = "two";
                nResult = Fail();
                uStep = 3;
            }
            catch
            {
                QOut(ValType(nResult), uStep);
            }
        }

        public static void NextPass()
        {
            Usual uLeft = 1;
            Usual nKept = default;
            for (int i = 1; i <= 2; i++)
            {
                QOut(ValType(nKept), ValType(uLeft));
                nKept = i;
                try
                {
                    continue;
                }
                finally
                {
                    uLeft = "finally";
                }
            }
        }

        public static void Configured()
        {
            Usual uLevel = default;
#if DEBUG
            uLevel = 1;
#else
            uLevel = "one";
#endif
            QOut(Empty(uLevel));
        }

        // A STRING fits the generic overload, which a USUAL does not.
        public static void Overloaded()
        {
            string uText = "abc";
            QOut(Pick(uText, (Usual)1));
            // An operator that can only throw must still compile.
            Usual uNote = new(new Note());
            Usual uNone = NullObject;
            try
            {
                uNote -= uNone;
            }
            catch
            {
                QOut("no operator");
            }
        }

        public static string Pick(string cText, Usual uStart)
        {
            return "plain";
        }

        public static string Pick<T>(IEnumerable<T> items, int nStart)
        {
            return "generic";
        }
    }
}

public class Note { }
