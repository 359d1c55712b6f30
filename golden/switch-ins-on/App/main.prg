// With /ins, the default namespace of a library needs no USING.
FUNCTION Start() AS VOID
    Console.WriteLine(typeof(Widget):FullName)
