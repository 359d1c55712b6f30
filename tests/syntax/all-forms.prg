// One of each form of syntax, for the fuzzer to mutate. It is never compiled.
USING System.Collections.Generic
USING STATIC System.Math
[assembly: Title("Stock", Version := 2)]
DEFINE LIMIT := 0xFFL AS INT
STATIC GLOBAL DIM totals[2, 3] IS Point
_DLL FUNCTION Beep(n AS DWORD, ...) AS LOGIC PASCAL:Kernel32.Beep@4 ANSI
VOSTRUCT Point ALIGN 2
    MEMBER x, y AS REAL8
BEGIN NAMESPACE Shop.Stock
DELEGATE Changed<IN T>(item AS T) AS VOID
ENUM Size AS BYTE
    MEMBER Small := 1
    Large
END ENUM
/// <summary>A shelf.</summary>
[Serializable];
SEALED CLASS Shelf<T> INHERIT Base IMPLEMENTS IList<T> WHERE T IS CLASS, NEW()
    PROTECT items := List<T>{} {a, {b, c}} AS List<T>
    PROPERTY Count AS INT GET items:Count PRIVATE SET n := value
    PROPERTY Name AS STRING AUTO GET INIT := e"a\tb"
    PROPERTY SELF[i AS INT] AS T
        GET
            RETURN items?:all[i] DEFAULT NULL(T)
        END GET
        SET => Put(i, value)
    END PROPERTY
    EVENT Moved AS Changed<T> ADD a += value REMOVE a -= value
    CONSTRUCTOR([In] size := 1 AS INT?, pair REF (a AS INT, STRING[,]))
        SUPER(size, , OUT VAR x)
    OPERATOR >>(a AS Shelf<T>, b AS INT) AS LOGIC => (WORD) -b >> 1 IS NOT NULL
    ASYNC METHOD IList<T>.Sort<U>() AS Task STRICT
        VAR (a, b) := TUPLE{1, n := $2.5}
        VAR q := FROM x IN xs JOIN y IN ys ON x EQUALS y ORDERBY x DESCENDING GROUP x BY y INTO g SELECT CLASS{g}
        items:ForEach({x AS T =>
            IF x IS Box VAR box ; ? i"{box:Name} {n::F2}" ; ELSEIF !a .AND. b ; LOOP ; ELSE ; NOP ; ENDIF
        })
        SWITCH AWAIT Next<U>()
        CASE n AS INT WHEN n > 1
            YIELD RETURN <INT>{1, 2}[1..^1]
        OTHERWISE
            THROW Error{}{Code := TYPEOF(List<>)}
        END SWITCH
END CLASS
END NAMESPACE
PROCEDURE Start(a, b) _INIT1 /* both */
    STATIC LOCAL when := 2024.01.31, cb := {|x| x[1], &b, cust->(Eof())}
    FIELD price IN cust
    LOCAL FUNCTION Half(n AS INT) AS INT
        RETURN INT(_CAST, n) / 2 + _AND(n, SIZEOF(INT)) + PTR(BYTE, @n)
    END FUNCTION
    FOR VAR i := 1 UPTO 10 STEP 2
        DO CASE
        CASE #abc == IIF(.T., c'x', NIL)
            cust->price += o:&name
        ENDCASE
    NEXT
    BEGIN SEQUENCE
        FOREACH x AS INT IN {1, , 3}
            REPEAT ; DO Report WITH x ; UNTIL x-- < 1
        NEXT
    RECOVER USING e
        TRY ; BREAK ; CATCH f AS Error WHEN g ; FINALLY ; END TRY
    END SEQUENCE
    BEGIN USING VAR r := Open()
        WITH r ; DO WHILE :More ; EXIT ; ENDDO ; END WITH
    END USING
ACCESS Total CLASS Shelf
    RETURN ::n
