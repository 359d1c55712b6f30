using VoRuntime;
using VoRuntime.Calls;
using VoRuntime.Xpp;
using static VoRuntime.Data.DataFunctions;
using static VoRuntime.Data.DataLanguage;
using static VoRuntime.VoFunctions;
using static VoRuntime.VoLanguage;
using static VoRuntime.Xpp.XppFunctions;

namespace App.Exe;

public static partial class Functions
{
    // The functions and classes that Xbase++ adds to the runtime.
    public static void Main()
    {
        Strings();
        Objects();
        Documents();
        Tables();
    }

    public static void Strings()
    {
        QOut(NTrim(PosUpper("abCd")), NTrim(PosLower("ABC")), NTrim(PosAlpha("12a4b", false, 3)));
        QOut(
            PosChar("abcd", 65),
            PosDel("abcd", 2, 9),
            PosIns("abcd", "X", 1),
            PosRepl("abcd", "XYZ", 3)
        );
        QOut(
            Var2Char(
                new VoArray
                {
                    1,
                    "a",
                    new VoArray { Usual.Nil, true },
                    new VoDate(2020, 1, 2),
                    Symbols.ab,
                }
            )
        );
        XppFunctions.SetCollation(COLLAT_GERMAN);
        QOut(
            StringCompare("ä", "b") < 0,
            StringCompare("a", "B") < 0,
            NTrim(XppFunctions.SetCollation(COLLAT_SYSTEM)),
            StringCompare("a", "B") < 0
        );
    }

    public static void Objects()
    {
        DataObject oData = new();
        oData.Set("name", "Ada");
        oData.Call(
            "defineMethod",
            "greet",
            new Block((oSelf, cWord) => cWord + " " + oSelf.Get("name"))
        );
        QOut(
            oData.Call("greet", "Hello"),
            oData.Get("age") == Usual.Nil,
            IsMemberVar(oData, "NAME"),
            oData.Call("copy").Call("merge", oData, "old").Get("oldName")
        );
        Usual oClass = ClassCreate(
            "Point",
            aMember: new VoArray { new VoArray { "x", CLASS_EXPORTED + VAR_INSTANCE } },
            aMethod: new VoArray
            {
                new VoArray
                {
                    "init",
                    CLASS_EXPORTED + METHOD_INSTANCE,
                    new Block((oSelf, nX) => oSelf.Set("x", nX)),
                },
                new VoArray
                {
                    "doubled",
                    CLASS_EXPORTED + METHOD_INSTANCE + METHOD_ACCESS,
                    new Block(oSelf => oSelf.Get("x") * 2),
                },
            }
        );
        Usual oPoint = ClassCreate("Pixel", new VoArray { oClass }).Call("new", 4);
        QOut(
            NTrim(oPoint.Get("doubled")),
            oPoint.Call("className"),
            oPoint.Call("isDerivedFrom", "Point")
        );
        QOut(ClassDestroy("Point"), ClassObject("Point") == null);
    }

    public static void Documents()
    {
        Usual nDocument = XMLDocOpenString(
            "<order no='7'><line>tea</line><line>jam</line></order>"
        );
        Usual nRoot = XMLDocGetRootTag(nDocument);
        Usual aTag = default, nError = default;
        XMLGetTag(XMLGetChild(nRoot, "LINE"), out aTag);
        QOut(
            XMLGetAttribute(nRoot, "no"),
            aTag[XMLTAG_CONTENT - 1],
            NTrim(XMLGetChild(nRoot, "none"))
        );
        XMLDocSetAction(
            nDocument,
            "//line",
            new Block((cPath, cText) =>
            {
                QOut(cPath, cText);
                return XML_PROCESS_CONTINUE;
            })
        );
        XMLDocProcess(nDocument);
        QOut(XMLDocClose(nDocument), NTrim(XMLDocOpenString("<a><b></a>", out nError)));
        QOut(
            XMLDocGetErrorList(nErrHandle: nError)[0, XML_ERROR_ID - 1]
                == XMLDOC_ERROR_ENDTAG_MISSING
        );
    }

    public static void Tables()
    {
        RddSetDefault("DBFCDX");
        DbCreate("marks", new VoArray { new VoArray { "MARK", "N", 1, 0 } });
        DbUseArea(false, cDataFile: "marks");
        DbAppend();
        DbAutoLock();
        Field["MARK"] = 1;
        DbAutoUnLock();
        DbAppend();
        DbAutoLock();
        Field["MARK"] = 2;
        DbAutoUnLock();
        DbCreateIndex("marks", "MARK");
        DbCargo("kept");
        QOut(DbSetDescend(true), DbDescend(), DbCargo());
        DbGoTop();
        QOut(NTrim(FieldGet(1)), ValType(FieldPut(1, "text")));
        DbCloseArea();
    }
}

// The symbols that the X# wrote as #name.
internal static class Symbols
{
    public static readonly VoSymbol ab = new("AB");
}
