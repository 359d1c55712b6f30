// The rarer ways to write a declaration.
GLOBAL USING STATIC System.Math
USING Shop
USING System.Diagnostics
USING Names := System.Collections.Generic.List<STRING>
USING Generic = System.Collections.Generic
[assembly: System.Reflection.AssemblyMetadata("kind", "forms")]

NAMESPACE Shapes

INTERFACE IShape
    METHOD Area() AS INT
    PROPERTY SELF[index AS INT] AS INT GET
    EVENT Changed AS Action
END INTERFACE

INTERFACE IGreeter
    METHOD Greet() AS STRING => "hello"
    STATIC METHOD Kind() AS STRING => "greeter"
END INTERFACE

INTERFACE IBoth : IShape, IGreeter
END INTERFACE

INTERFACE ISource<OUT T>
    METHOD Take() AS T
END INTERFACE

DELEGATE Sink<IN T>(item AS T) AS VOID WHERE T IS CLASS

CLASS Square IMPLEMENTS IBoth
    PRIVATE handlers AS Action
    PRIVATE side AS INT
    PUBLIC DIM cells[2][3] AS INT

    CONSTRUCTOR() AS VOID STRICT => side := 1
    DESTRUCTOR() => side := 0

    METHOD IShape.Area() AS INT => side * side
    PROPERTY IShape.SELF[index AS INT] AS INT GET index * side
    EVENT IShape.Changed AS Action ADD handlers += value REMOVE handlers -= value

    EVENT Moved AS Action
        ADD => handlers += value
        REMOVE => handlers -= value
    END EVENT

    PROPERTY Width AS INT
        GET => side
        INIT
            side := value
        END INIT
    END PROPERTY

    PROPERTY Limit AS INT AUTO [DebuggerStepThrough] GET PRIVATE SET := 7
    PROPERTY Name AS STRING => "square"

    [method: DebuggerStepThrough]
    METHOD Fire() AS VOID => handlers?:Invoke()

    ENUM Corner INHERIT BYTE
        MEMBER Top = 1
        Bottom
    END
END CLASS

LOCAL CLASS Helper
    STATIC METHOD Name() AS STRING => "helper"
END CLASS

STRUCTURE Flags
    PUBLIC bits AS INT
    CONSTRUCTOR(initial AS INT) => bits := initial
    OPERATOR TRUE(a AS Flags) AS LOGIC => a:bits != 0
    OPERATOR FALSE(a AS Flags) AS LOGIC => a:bits == 0
    OPERATOR &&(a AS Flags, b AS Flags) AS Flags => Flags{a:bits & b:bits}
    OPERATOR ||(a AS Flags, b AS Flags) AS Flags => Flags{a:bits | b:bits}
    OPERATOR ~(a AS Flags, b AS Flags) AS Flags => Flags{a:bits ~ b:bits}
    OPERATOR >>(a AS Flags, count AS INT) AS Flags => Flags{a:bits >> count}
    OPERATOR ++(a AS Flags) AS Flags => Flags{a:bits + 1}
    OPERATOR IMPLICIT(bits AS INT) AS Flags => Flags{bits}
    OPERATOR EXPLICIT(a AS Flags) AS INT => a:bits
END STRUCTURE

STATIC total := 2 AS INT

FUNCTION Make<T>() AS T WHERE T IS CLASS, NEW() => T{}

UNSAFE FUNCTION BytesOf<T, K>(item AS T, key AS K) AS INT WHERE T IS unmanaged WHERE K IS notnull => SIZEOF(T)

FUNCTION Sum(first IN INT, rest PARAMS INT[]) AS INT => first + rest:Length

FUNCTION Variadic(first AS INT, ...) AS INT
    RETURN first + ArgIterator{__ARGLIST}:GetRemainingCount()

FUNCTION Start() AS VOID STRICT EXPORT LOCAL DLLEXPORT "Start"
    VAR square := Square{}{Width := 3}
    LOCAL shape := square AS IBoth
    shape:Changed += { => Console.WriteLine("changed")}
    square:Fire()
    Console.WriteLine(i"{shape:Area()} {shape[2]} {shape:Greet()} {square:Limit} {square:Name} {square:cells:Length}")
    Console.WriteLine(IGreeter.Kind() + " " + Helper.Name() + " " + ((INT) Square.Corner.Bottom):ToString())

    LOCAL a := 6, b := 3 AS Flags
    a++
    Console.WriteLine(i"{(INT) (a .AND. b)} {(INT) (a | b)} {(INT) (a ~ b)} {(INT) (a >> 1)}")

    LOCAL numbers := Generic::List<INT>{}{1} AS global::System.Collections.Generic.List<INT>
    Console.WriteLine(Make<Names>():Count + numbers:Count + Max(total, 1) + Sum(10, 0, 0))
    LOCAL offset := 5 AS NINT
    Console.WriteLine(i"{BytesOf(1.5, 1)} {-offset} {~offset}")
    Console.WriteLine(OtherName() + " " + TYPEOF(Random):FullName)
END FUNCTION
