CLASS Animal
    METHOD Kind() AS STRING
        RETURN "animal"
    ACCESS Legs AS INT
        RETURN 0
END CLASS

CLASS Dog INHERIT Animal
    METHOD Kind() AS STRING
        RETURN "dog"
    ACCESS Legs AS INT
        RETURN 4
END CLASS

FUNCTION Start() AS VOID
    LOCAL oAnimal := Dog{} AS Animal
    Console.WriteLine(oAnimal:Kind() + " " + oAnimal:Legs:ToString())
