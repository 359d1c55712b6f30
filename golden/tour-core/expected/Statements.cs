using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;

public static partial class Functions
{
    public static void Start()
    {
        //# Locals | core-variables
        string cName = "Ada";
        var nAge = 36;
        Console.WriteLine(cName + nAge.ToString());

        //# Letter case | core-name-clashes
        Console.WriteLine(cName.ToUpper());

        //# Strings and characters | core-interpolation
        Console.WriteLine($"{cName} is {nAge}");
        Console.WriteLine("a!" + @"C:\Temp".TrimEnd('p'));

        //# Arrays start at 1, lists at 0 | core-indexing
        var aDays = new[] { "Mon", "Tue" };
        var oDays = new List<string>(aDays);
        Console.WriteLine(aDays[0] + oDays[1]);

        //# Object initializers | core-creation
        var oPart = new Part(7) { Label = "bolt" };
        Console.WriteLine(oPart.Describe());

        //# IF and IIF | core-branches
        if (nAge < 18 || cName == "")
        {
            Console.WriteLine("no");
        }
        else
        {
            Console.WriteLine(nAge > 65 ? "retired" : "yes");
        }

        //# DO CASE | core-branches
        if (nAge > 50)
        {
            Console.WriteLine("senior");
        }
        else if (cName.Length == 3)
        {
            Console.WriteLine("short");
        }
        else
        {
            Console.WriteLine("other");
        }

        //# SWITCH | core-switch-statement
        switch (nAge)
        {
            case 35:
            case 36:
                Console.WriteLine("thirties");
                break;
            default:
                Console.WriteLine("other");
                break;
        }

        //# FOR | core-for-loops
        for (var nStep = 5; nStep >= 1; nStep -= 2)
        {
            Console.WriteLine(nStep);
        }

        //# FOREACH, LOOP and EXIT | core-loops
        foreach (var cDay in aDays)
        {
            if (cDay == "Mon")
            {
                continue;
            }
            Console.WriteLine(cDay);
        }

        //# DO WHILE and REPEAT | core-loops
        while (nAge < 40)
        {
            nAge += 3;
        }
        do
        {
            nAge--;
        } while (nAge > 40);

        //# TRY | core-exceptions
        try
        {
            int.Parse(cName);
        }
        catch (FormatException oError)
        {
            Console.WriteLine(oError.GetType().Name);
        }
        finally
        {
            Console.WriteLine(nAge);
        }

        //# BEGIN USING | core-blocks
        using (var oReader = new StringReader("line"))
        {
            Console.WriteLine(oReader.ReadLine());
        }

        //# WITH | core-with
        {
            var subject = oPart;
            subject.Label = "nut";
            Console.WriteLine(subject.Describe());
        }

        //# Type tests and NULL | core-null-and-type-tests
        object oAny = oPart;
        if (oAny is Part oFound)
        {
            Console.WriteLine(oFound.Label?.Length);
        }

        //# Lambdas and queries | core-lambdas
        Console.WriteLine(aDays.Count(c => c.StartsWith("T")));
        Console.WriteLine(
            (
                from c in aDays
                orderby c descending
                select c
            ).First()
        );

        //# Arguments by reference | core-arguments
        int.TryParse("12", out var nParsed);
        Grow(ref nParsed);
        Console.WriteLine(nParsed);
    }

    private static void Main() => Start();
}
