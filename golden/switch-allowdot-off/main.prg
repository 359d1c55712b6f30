// Without /allowdot, a dot is for static members, and one colon in a hole reaches an instance member.
FUNCTION Start() AS VOID
    LOCAL cCode := " ab " AS STRING
    LOCAL Version := Version{1, 2} AS Version
    Console.WriteLine(i"{cCode:Length} {cCode:Length::D2}")
    Console.WriteLine(Version.Parse("3.4"):Major + Version:Major)
