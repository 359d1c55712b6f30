USING System.Reflection

[assembly: AssemblyTitle("Shop till")]
[assembly: AssemblyVersion("2.1.*")]
