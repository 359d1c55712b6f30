// The rarer ways to write an expression.
USING System.Collections.Generic
USING System.Linq

ENUM Color
    Red
    Green
END ENUM

CLASS Size
    PUBLIC Width, Height AS INT
    PUBLIC IsOpen AS LOGIC
    METHOD Scaled(factor AS INT) AS INT => Width * factor
END CLASS

CLASS Frame
    PUBLIC Inner := Size{} AS Size
    PUBLIC Marks := List<INT>{} AS List<INT>
END CLASS

DELEGATE Splitter(whole REF INT, half OUT INT) AS VOID

FUNCTION Logged(frame AS Frame) AS Size
    Console.Write("logged ")
    RETURN frame:Inner

FUNCTION Start() AS VOID
    VAR frame := Frame{}{Inner := {Width = 2, Height := 3, IsOpen = FALSE .OR. TRUE}, Marks = {4, 5}}
    Console.WriteLine(i"{frame.:Inner.:Width} {frame:Inner:IsOpen} {frame?:Marks?[1]}")

    // Inside the parentheses, a member comes before a local of its name.
    VAR height := 100
    VAR extra := 1
    Console.WriteLine(Logged(frame):(Width * Height + Scaled(10) + extra))

    LOCAL thing := frame AS OBJECT
    Console.WriteLine(thing ASTYPE Frame:Marks:Count + height)
    LOCAL shade := Color.Green AS Color
    thing := shade
    Console.WriteLine(i"{shade IS Color.Green} {shade IS NOT Color.Green} {thing IS Color.Red} {thing IS Color.Green}")

    LOCAL split := {whole REF INT, half OUT INT => half := whole / 2, whole -= half} AS Splitter
    LOCAL amount := 64 AS INT
    split(REF amount, OUT _)
    split(REF amount, OUT NULL)
    split(REF amount, OUT rest AS INT)
    split(whole := REF amount, half := OUT extra)
    Console.WriteLine(i"{amount} {rest} {extra}")

    LOCAL twice := DELEGATE(n AS INT) { n * 2 } AS Func<INT, INT>
    LOCAL thrice := {|n AS INT| => n * 3} AS Func<INT, INT>
    Console.WriteLine(twice(thrice(1)) + NULL(INT) + __CASTCLASS(INT, 1))
    Console.WriteLine(TYPEOF(Dictionary<,>):Name + " " + TYPEOF(List<>):Name)

    VAR numbers := <INT>{3, 1, 2}
    VAR boxed := <OBJECT>{1, 2}
    VAR sums := FROM a IN numbers FROM b AS INT IN boxed LET sum := a + b WHERE sum > 3 ORDERBY sum DESCENDING, a ASCENDING SELECT sum * 10 + a
    Console.WriteLine(String.Join(",", sums))
    VAR matches := FROM a IN numbers JOIN b AS INT IN boxed ON a EQUALS b INTO found SELECT found:Count()
    Console.WriteLine(String.Join(",", matches))
    VAR groups := FROM a IN numbers GROUP a BY a % 2 INTO kind SELECT CLASS{kind:Key, Total := kind:Sum()}
    Console.WriteLine(String.Join(",", groups))
