using static VoRuntime.VoFunctions;

// VO code that is converted as Core by mistake. X# refuses each of these.
#error XC1020: FIELD is not available in the Core dialect; if this is VO code, convert with /dialect:VO
// FIELD price IN stock

#error XC1020: VOSTRUCT is not available in the Core dialect; if this is VO code, convert with /dialect:VO
// VOSTRUCT Point
//     MEMBER x AS INT

#error XC1020: An INIT or EXIT procedure is not available in the Core dialect; if this is VO code, convert with /dialect:VO
// PROCEDURE Prepare _INIT1

#error XC1020: A PROCEDURE with a result is not available in the Core dialect
// PROCEDURE Total() AS INT

public class Order
{
#error XC1020: The type ARRAY is not available in the Core dialect; if this is VO code, convert with /dialect:VO
    // EXPORT lines AS ARRAY
}

public static partial class Functions
{
    public static void Start()
    {
#error XC1020: The type FLOAT is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // LOCAL amount AS FLOAT
#error XC1020: The type ARRAY is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // LOCAL sizes AS ARRAY OF INT
#error XC1020: An array with sizes but without DIM is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // LOCAL cells[3]
        object thing = new Order();
#error XC1020: An empty array without a type is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // VAR empty := {}
#error XC1020: An array of mixed values without a type is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // VAR mixed := {1, "a"}
#error XC1020: A gap in an array is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // VAR gapped := <INT>{1, , 3}
        var made = ArrayNew(3);
#error XC1020: An element of an ARRAY or USUAL is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // Console.WriteLine(made[1])
#error XC1020: The function Date() is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // Console.WriteLine(Date(2024, 1, 31))
#error XC1020: A member that a macro names is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // Console.WriteLine(thing:&("lines"))
#error XC1020: The type DATE is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // Console.WriteLine(2 == DATE)
#error XC1008: 'text' is not valid: it must hold exactly one character (only /dialect:VO has strings in single quotes).
        // Console.WriteLine('text')
#error XC1020: DO with a macro is not available in the Core dialect; if this is VO code, convert with /dialect:VO
        // DO &thing
#error XC4007: PRIVATE needs /dialect:VO and /memvar
        // PRIVATE count
    }

    private static void Main() => Start();
}
